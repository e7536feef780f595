import type { DemandStep, Instance, Result } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatBrief, formatNumber } from "../../basics/format.ts";
import { Tex } from "../../controls/Tex.tsx";
import type { Names } from "../frames/words.ts";
import { boundTex } from "./formulas.ts";
import { Figures, Scroller, Sheet } from "./Sheet.tsx";

interface Props {
  step: DemandStep;
  instance: Instance;
  result: Result;
  names: Names;
}

/** The lower bound's formula, and its terms edge by edge. */
export function Certificate({ step, instance, result, names }: Props) {
  const built = new Map(
    result.facility.segments.map(({ edge, start, end }) => [edge, end - start]),
  );
  const rows = [...step.demands.entries()]
    .sort(([, a], [, b]) => b - a)
    .map(([edge, demand]) => [
      names.edge(edge),
      formatNumber(demand),
      ...[item(instance.edges, edge).length, built.get(edge) ?? 0].map(formatBrief),
    ]);
  return (
    <>
      <Sheet title="No line costs less than">
        <Scroller label="The lower bound">
          <Tex source={boundTex(instance, step.alpha, result.lowerBound)} display />
          <p class="step-sheet__legend">
            Edge j has length l and demand W. A filled tag is above α and built, a grey one is below
            α and walked, and an outlined one is a tie.
          </p>
        </Scroller>
      </Sheet>
      <Sheet title="Edges" note="by demand">
        <Scroller label="The demand across each edge">
          <Figures heads={["Edge", "W", "length", "built"]} rows={rows} />
        </Scroller>
      </Sheet>
    </>
  );
}
