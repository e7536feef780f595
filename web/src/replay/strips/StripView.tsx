import { useMemo } from "preact/hooks";
import type { Strip } from "../frames/frame.ts";
import { namesOf } from "../frames/words.ts";
import type { Picking } from "../use-picked-entry.ts";
import type { Recording } from "../use-recording.ts";
import { Certificate } from "./Certificate.tsx";
import { Program } from "./Program.tsx";
import { Bounds, Contest } from "./Race.tsx";
import { SearchTree } from "./SearchTree.tsx";
import { Choices, Points, Recursion, Tables } from "./Tables.tsx";

interface Props {
  strip: Strip;
  recording: Recording;
  picking: Picking | undefined;
}

/** The wide part of a frame, under the map. */
export function StripView({ strip, recording, picking }: Props) {
  const { instance, result } = recording;
  const names = useMemo(() => namesOf(instance), [instance]);
  const context = { instance, result, names };
  function content() {
    switch (strip.type) {
      case "contest":
        return <Contest {...strip} names={names} />;
      case "bounds":
        return <Bounds {...strip} />;
      case "lp":
        return <Program step={strip.step} {...context} />;
      case "points":
        return <Points points={strip.points} names={names} />;
      case "recursion":
        return <Recursion />;
      case "tables":
        return picking && <Tables {...strip} picking={picking} />;
      case "choices":
        return <Choices rows={strip.rows} />;
      case "search":
        return <SearchTree {...strip} names={names} />;
      case "certificate":
        return <Certificate step={strip.step} {...context} />;
    }
  }
  return (
    <div class="step-sheets" data-testid="step-strip" data-type={strip.type}>
      {content()}
    </div>
  );
}
