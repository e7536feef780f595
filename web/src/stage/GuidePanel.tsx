import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../controls/Button.tsx";
import "./GuidePanel.css";

interface Props {
  /** A few words above the title that say where one is. */
  kicker?: ComponentChildren;
  title: ComponentChildren;
  onClose?: (() => void) | undefined;
  /** Stays in view while the children scroll. */
  footer?: ComponentChildren;
  children?: ComponentChildren;
}

/** The frame of every activity. */
export function GuidePanel({ kicker, title, onClose, footer, children }: Props) {
  const id = useId();
  const body = useRef<HTMLDivElement>(null);
  const page = [kicker, title].filter((part) => typeof part === "string").join();
  // A new page is read from its top. On a phone it is the whole column that scrolls.
  useLayoutEffect(() => {
    body.current?.scrollTo(0, 0);
    body.current?.closest("[data-guide-scroller]")?.scrollTo(0, 0);
  }, [page]);
  return (
    <section class="guide" aria-labelledby={id}>
      <header class="guide__head">
        <div>
          {kicker && <p class="guide__kicker">{kicker}</p>}
          <h2 id={id}>{title}</h2>
        </div>
        {onClose && <Button kind="icon" icon="close" label="Close" onClick={onClose} />}
      </header>
      <div class="guide__body" ref={body} tabindex={0}>
        {children}
      </div>
      {footer && <footer class="guide__footer">{footer}</footer>}
    </section>
  );
}
