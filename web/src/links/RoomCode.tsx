import { useMemo, useState } from "preact/hooks";
import { MOST_QR_CHARACTERS } from "trunkline";
import { formatNumber } from "../basics/format.ts";
import { Button } from "../controls/Button.tsx";
import { Icon } from "../controls/Icon.tsx";
import { downloadCode, FullScreenCode, QrCode } from "./QrCode.tsx";
import { DENSE_QR_CHARACTERS, qrCodeOf, worksOnlyHere } from "./sharing.ts";
import { slimLink } from "./slim-link.ts";

function captionOf(link: string): string {
  if (worksOnlyHere(link)) return "Phones cannot open this code: it leads to this computer.";
  return link.length > DENSE_QR_CHARACTERS
    ? "This code is dense. Phones may have to zoom in or come closer."
    : "Point a camera here to open this problem.";
}

const SERVED = "This code opens the network as it is served, without changes made here.";

interface Props {
  link: string | undefined;
  /** Stands beside the code in full screen. */
  title: string;
  /** Where the room is served a network, for a link that no code holds. */
  servedAt?: string | undefined;
}

/** The link as a QR code, as large as there is room for, or what to do instead. */
export function RoomCode({ link, title, servedAt }: Props) {
  const [isFull, setIsFull] = useState(false);
  const slim = useMemo(() => link && slimLink(link), [link]);
  const target = slim && slim.length <= MOST_QR_CHARACTERS ? slim : servedAt;
  const code = useMemo(() => target && qrCodeOf(target), [target]);
  if (!target || !code) {
    return (
      <div class="share__room share__room--empty">
        <Icon name="qr" />
        <h3>{link ? "Too long for a QR code" : "Too large for a link"}</h3>
        <p>
          {link &&
            `This link has ${formatNumber(link.length)} characters, and a code holds ${formatNumber(MOST_QR_CHARACTERS)}. Post the link on your course page, or hand out a file. `}
          Under Export, Instance saves a file that opens when it is dropped on the page.
        </p>
      </div>
    );
  }
  const caption = target === slim ? captionOf(target) : SERVED;
  return (
    <figure class="share__room">
      {isFull ? (
        <FullScreenCode
          code={code}
          title={title}
          caption={caption}
          onClose={() => setIsFull(false)}
        />
      ) : (
        <QrCode code={code} />
      )}
      <figcaption>
        <p class="share__caption">{caption}</p>
        <Button icon="fit" label="Full screen" onClick={() => setIsFull(true)} />
        <Button icon="download" label="Download" onClick={() => downloadCode(code)} />
      </figcaption>
    </figure>
  );
}
