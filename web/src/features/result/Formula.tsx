import { useMemo } from "preact/hooks";
import { useSize } from "../../browser/use-size.ts";
import { termsOf } from "../../problem/formula.ts";
import type { Answer } from "../../state/solution.ts";

/** The width of a digit, in ems. */
const DIGIT = 0.62;
/** In digits, until the panel is measured. */
const LEAST_ROOM = 30;

/** The value as a sum, with what each term is for under it. */
export function Formula({ answer }: { answer: Answer }) {
  // A second line would take its room from the network, which would jump during a drag.
  const [line, size] = useSize<HTMLParagraphElement>();
  const room = useMemo(() => {
    if (!size || !line.current) return LEAST_ROOM;
    return size.width / (DIGIT * Number.parseFloat(getComputedStyle(line.current).fontSize));
  }, [size, line]);
  const terms = useMemo(() => termsOf(answer, room), [answer, room]);
  return (
    <p class="formula" data-testid="formula" ref={line}>
      {terms.map(({ text, caption }, index) => (
        <span key={index} class="formula__term">
          <span>{index === 0 ? "=" : "+"} </span>
          <span>{text} </span>
          <small title={caption}>{caption} </small>
        </span>
      ))}
    </p>
  );
}
