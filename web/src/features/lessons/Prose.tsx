import { Tex } from "../../controls/Tex.tsx";
import { quote } from "./conditions.ts";
import type { Figures } from "./figures.ts";
import { spansOf } from "./markup.ts";

/** A lesson's text, with its formulas typeset and the solver's figures filled in. */
export function Prose({ text, figures = {} }: { text: string; figures?: Figures }) {
  return (
    <>
      {spansOf(text).map(({ kind, source, stop }, index) => {
        if (kind === "words") return source;
        if (kind === "stress") return <strong key={index}>{source}</strong>;
        if (kind === "figure") return quote(source, figures) ?? "…";
        return <Tex key={index} source={source} display={kind === "display"} stop={stop} />;
      })}
    </>
  );
}
