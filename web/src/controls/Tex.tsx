import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";
import "./Tex.css";

interface Props {
  /** LaTeX. Users' text must not be put in it. */
  source: string;
  /** On a line of its own. */
  display?: boolean;
  /** Punctuation after it, which must not start a line. */
  stop?: string | undefined;
}

/** A formula as MathML. It is built from DOM nodes, as the page's policy forbids styled markup. */
export function Tex({ source, display = false, stop }: Props) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (host.current) temml.render(source, host.current, { displayMode: display });
  }, [source, display]);
  return (
    <span class={display ? "tex tex-display" : "tex"}>
      <span ref={host} />
      {stop}
    </span>
  );
}
