import { Tex } from "../../controls/Tex.tsx";
import { quote } from "./conditions.ts";
import type { Figures } from "./figures.ts";
import { fillFormula, spansOf } from "./markup.ts";

/** A lesson's text, with its formulas typeset and the solver's figures filled in. */
export function Prose({ text, figures = {} }: { text: string; figures?: Figures }) {
  const shown = (figure: string) => quote(figure, figures) ?? "…";
  return (
    <>
      {spansOf(text).map(({ kind, source, stop }, index) => {
        if (kind === "words") return source;
        if (kind === "stress") return <strong key={index}>{source}</strong>;
        if (kind === "figure") return shown(source);
        const formula = fillFormula(source, shown);
        return <Tex key={index} source={formula} display={kind === "display"} stop={stop} />;
      })}
    </>
  );
}

export function Paragraphs({ text, figures }: { text: readonly string[]; figures: Figures }) {
  return (
    <div class="lesson__text">
      {text.map((paragraph) => (
        <p key={paragraph}>
          <Prose text={paragraph} figures={figures} />
        </p>
      ))}
    </div>
  );
}
