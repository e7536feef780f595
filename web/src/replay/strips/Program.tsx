import type { Instance, LpStep, Result } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { Tex } from "../../controls/Tex.tsx";
import type { Names } from "../frames/words.ts";
import { programTex } from "./formulas.ts";
import { Figures, Scroller, Sheet } from "./Sheet.tsx";

interface Props {
  step: LpStep;
  instance: Instance;
  result: Result;
  names: Names;
}

/** A rooted LP, and the values of its variables. */
export function Program({ step, instance, result, names }: Props) {
  const built = new Map<number, number>();
  for (const { edge, start, end } of step.pieces) {
    built.set(edge, (built.get(edge) ?? 0) + end - start);
  }
  const edges = [...built].map(([edge, length]) => [
    names.edge(edge),
    formatNumber(length),
    formatNumber(item(instance.edges, edge).length),
  ]);
  const thresholds = step.ranks.map((k, index) => [
    `k = ${k}`,
    formatNumber(item(step.thresholds, index)),
  ]);
  const customers = [...step.costs.entries()]
    .filter(([, cost]) => cost > 0)
    .sort(([, a], [, b]) => b - a)
    .map(([node, cost]) => [names.node(item(instance.nodes, node).id), formatNumber(cost)]);
  const [k = 1] = step.ranks;
  const sumOf =
    step.ranks.length > 1
      ? "the sum of the k largest y"
      : k === 1
        ? "the largest y"
        : `the sum of the ${k} largest y`;
  return (
    <>
      <Sheet title="The linear program">
        <Scroller label="The linear program">
          <Tex source={programTex(instance, result.lambda, step)} display />
          <p class="step-sheet__legend">
            x is what is built of an edge, and y what a customer of weight w pays. At its least, k·t
            + Σd is {sumOf}.
          </p>
        </Scroller>
      </Sheet>
      <Sheet title="Its solution" note={`value ${formatNumber(step.value)}`}>
        <Scroller label="The values of the variables">
          <Figures heads={["Edge", "built x", "length l"]} rows={edges} />
          <Figures heads={["Rank", "threshold t"]} rows={thresholds} />
          <Figures heads={["Customer", "cost y"]} rows={customers} />
        </Scroller>
      </Sheet>
    </>
  );
}
