import { useMemo } from "preact/hooks";
import { formatNumber } from "../basics/format.ts";
import { Icon } from "../controls/Icon.tsx";
import { DENSE_QR_CHARACTERS, MOST_QR_CHARACTERS, qrCodeOf, worksOnlyHere } from "./sharing.ts";

function captionOf(link: string): string {
  if (worksOnlyHere(link)) return "Phones cannot open this code: it leads to this computer.";
  return link.length > DENSE_QR_CHARACTERS
    ? "This code is dense. Phones may have to zoom in or come closer."
    : "Point a camera here to open this problem.";
}

const SERVED = "This code opens the network as it is served, without changes made here.";

interface Props {
  link: string | undefined;
  /** Where the room is served a network, for a link that no code holds. */
  servedAt?: string | undefined;
}

/** The link as a QR code, as large as there is room for, or what to do instead. */
export function RoomCode({ link, servedAt }: Props) {
  const target = link && link.length <= MOST_QR_CHARACTERS ? link : servedAt;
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
  return (
    <figure class="share__room">
      <svg viewBox={`0 0 ${code.size} ${code.size}`} role="img" aria-label="QR code of the link">
        {/* Dark on light in both themes, as not every reader takes the reverse. */}
        <rect width={code.size} height={code.size} rx="2" fill="#fff" />
        <path d={code.path} fill="#000" shape-rendering="crispEdges" />
      </svg>
      <figcaption>{target === link ? captionOf(target) : SERVED}</figcaption>
    </figure>
  );
}
