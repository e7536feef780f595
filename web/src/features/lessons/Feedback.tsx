import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  tone: "good" | "warn" | "info";
  lead: string;
  children: ComponentChildren;
}

/** A response to the student. It comes into view, as it may appear below the fold. */
export function Feedback({ tone, lead, children }: Props) {
  const box = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [lead]);
  return (
    <p ref={box} class={`lesson__feedback lesson__feedback--${tone}`}>
      <strong>{lead}</strong> {children}
    </p>
  );
}
