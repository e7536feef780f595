import { useSignalEffect } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { Icon } from "../controls/Icon.tsx";
import { Message } from "../controls/Message.tsx";
import { AmountSlider } from "../features/problem/AmountSlider.tsx";
import { ResultPanel } from "../features/result/ResultPanel.tsx";
import { linkIfAny } from "../links/page-link.ts";
import { Staged } from "../stage/Staged.tsx";
import { usePlayground } from "../state/playground.ts";
import { pacedForLinks } from "./address-bar.ts";
import logo from "./logo.svg";
import { NetworkPanel } from "./NetworkPanel.tsx";
import "./Embed.css";

const BARE = location.pathname;

/** The compact view for a frame in another page: the network, the slider and the value. */
export function Embed() {
  const { notice } = usePlayground();
  // The first example must not pass for what a faulty link holds.
  if (notice.value?.link) {
    return (
      <main class="embed embed--failed">
        <Message title={notice.value.title} message={notice.value.message} />
        <Footer />
      </main>
    );
  }
  return (
    <main class="embed">
      <section class="embed__map" aria-label="Network">
        <NetworkPanel />
      </section>
      <section class="embed__amount" aria-label="Problem">
        <Staged control="amount">
          <AmountSlider />
        </Staged>
      </section>
      <section class="embed__result" aria-label="Result">
        <ResultPanel />
      </section>
      <Footer />
    </main>
  );
}

function Footer() {
  const { document } = usePlayground();
  const link = useRef<HTMLAnchorElement>(null);
  function aim(): void {
    const full = linkIfAny(document.snapshot.peek(), { embed: undefined });
    link.current?.setAttribute("href", full ?? BARE);
  }
  const aimSoon = useMemo(() => pacedForLinks(document, aim), []);
  useSignalEffect(() => {
    document.instance.value;
    document.view.value;
    aimSoon();
  });
  return (
    <footer class="embed__footer">
      <img src={logo} alt="" />
      <h1>Trunkline</h1>
      <a ref={link} href={BARE} target="_blank" rel="noopener" onClick={aim}>
        Open the full page <Icon name="external" />
      </a>
    </footer>
  );
}
