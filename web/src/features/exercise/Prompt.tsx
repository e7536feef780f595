import { useMemo } from "preact/hooks";
import { Tex } from "../../controls/Tex.tsx";
import { runsOf } from "./prose.ts";
import "./Prompt.css";

/** A user's text with its line breaks, and `$…$` typeset. */
export function Prompt({ text = "" }: { text: string | undefined }) {
  const paragraphs = useMemo(
    () =>
      text
        .trim()
        .split(/\n\s*\n/)
        .filter(Boolean)
        .map(runsOf),
    [text],
  );
  if (paragraphs.length === 0) return null;
  return (
    <div class="prompt">
      {paragraphs.map((runs, paragraph) => (
        <p key={paragraph} dir="auto">
          {runs.map(({ type, source, stop }, run) =>
            type === "formula" ? <Tex key={run} source={source} stop={stop} /> : source,
          )}
        </p>
      ))}
    </div>
  );
}
