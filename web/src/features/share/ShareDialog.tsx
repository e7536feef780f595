import { signal } from "@preact/signals";
import { useId, useLayoutEffect } from "preact/hooks";
import { checkOffline, offlineState } from "../../browser/offline.ts";
import { served } from "../../browser/served.ts";
import { Dialog } from "../../controls/Dialog.tsx";
import { Message } from "../../controls/Message.tsx";
import { CopyField } from "../../links/CopyField.tsx";
import { linkIfAny } from "../../links/page-link.ts";
import { RoomCode } from "../../links/RoomCode.tsx";
import { iframeOf, movedTo, parseAddress, worksOnlyHere } from "../../links/sharing.ts";
import { usePlayground } from "../../state/playground.ts";
import "../../links/sharing.css";
import "./ShareDialog.css";

/** Where others can reach the page, as typed. It outlasts the dialog. */
const publicAddress = signal("");

export function ShareDialog({ onClose }: { onClose(): void }) {
  const { document } = usePlayground();
  const title = document.instance.value.title || "Trunkline";
  const address = parseAddress(publicAddress.value);
  const servedAt = served?.instance && served.room;
  const [link, embedLink] = [undefined, "1"]
    .map((embed) => linkIfAny(document.snapshot.value, { embed }))
    .map((here) => (here && address ? movedTo(address, here) : here));
  return (
    <Dialog title="Share" kind="workspace" onClose={onClose}>
      <div class="share">
        <RoomCode link={link} title={document.view.value.task || title} servedAt={servedAt} />
        <div class="share__ways">
          {link && worksOnlyHere(link) && (
            <Message
              tone="info"
              title="This link works only on this computer"
              message="Give the address of a published Trunkline below, and the link, the code and the frame will lead there."
            />
          )}
          {link && worksOnlyHere(location.href) && <PublicAddress isValid={Boolean(address)} />}
          {link && (
            <CopyField
              kind="primary"
              label="Link"
              action="Copy link"
              hint="The network, the problem and the view are all inside it. Nothing is uploaded."
              text={link}
            />
          )}
          {!link && servedAt && (
            <CopyField
              kind="primary"
              label="Address"
              action="Copy"
              hint="This network is too large for a link. The address works while the page is served."
              text={servedAt}
            />
          )}
          {embedLink && (
            <CopyField
              kind="plain"
              label="Embed in a page"
              action="Copy HTML"
              hint="A compact frame with the network, the slider and the value."
              text={iframeOf(embedLink, title)}
            />
          )}
          <Offline />
        </div>
      </div>
    </Dialog>
  );
}

function PublicAddress({ isValid }: { isValid: boolean }) {
  const id = useId();
  const isRefused = !isValid && publicAddress.value.trim() !== "";
  return (
    <div class="share__field share__field--wide">
      <label for={id}>Published address</label>
      <input
        id={id}
        type="url"
        placeholder="https://example.org/trunkline/"
        value={publicAddress.value}
        aria-invalid={isRefused}
        onInput={({ currentTarget }) => {
          publicAddress.value = currentTarget.value;
        }}
      />
      {isRefused && <p role="alert">This is not a web address.</p>}
    </div>
  );
}

const OFFLINE_STATES = {
  unknown: "",
  kept: "This browser has kept the page, and opens it offline. ",
  missing: "This browser has not kept the whole page, so it needs the network. ",
  impossible: "This browser cannot keep the page from this address. ",
};

function Offline() {
  useLayoutEffect(() => void checkOffline(), []);
  return (
    <section class="share__offline">
      <h3>Without a network</h3>
      {import.meta.env.MODE === "single-file" ? (
        <p>This file is the whole page. Pass it on, and it opens with a double click.</p>
      ) : (
        <p>
          {OFFLINE_STATES[offlineState.value]}
          <a href="./trunkline.html" download>
            Download the page as one file
          </a>{" "}
          that opens with a double click.
        </p>
      )}
    </section>
  );
}
