import type { Figures } from "./figures.ts";
import { Paragraphs, Prose } from "./Prose.tsx";
import type { Step } from "./types.ts";
import "./Reasons.css";

/** A step's arguments, each folded away under its question until it is asked for. */
export function Reasons({ reasons = [], figures }: { reasons: Step["why"]; figures: Figures }) {
  return reasons.map(({ question, text }) => (
    <details
      key={question}
      class="reason"
      onToggle={({ currentTarget }) =>
        currentTarget.open && currentTarget.scrollIntoView({ block: "nearest" })
      }
    >
      <summary>
        <Prose text={question} figures={figures} />
      </summary>
      <Paragraphs text={text} figures={figures} />
    </details>
  ));
}
