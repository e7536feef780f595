import type { CostFunction, Instance } from "trunkline";
import { sum } from "../../../basics/arrays.ts";
import { parseNumber } from "../../../basics/format.ts";
import { rounded } from "./placing.ts";

type Points = [distance: number, cost: number][];

interface CostKind {
  readonly type: CostFunction["type"];
  readonly name: string;
  /** With parameters that suit the network's lengths. */
  create(instance: Instance): CostFunction;
}

/** So many edges of mean length, as a round number. */
const edgesLong = ({ edges }: Instance, count: number) =>
  rounded(count * (sum(edges.map(({ length }) => length)) / edges.length || 1), 2);

export const COST_KINDS: readonly CostKind[] = [
  { type: "power", name: "A power of distance", create: () => ({ type: "power", exponent: 2 }) },
  {
    type: "cover",
    name: "Only beyond a radius",
    create: (instance) => ({ type: "cover", radius: edgesLong(instance, 1) }),
  },
  {
    type: "piecewise",
    name: "Along your own curve",
    create: (instance) => ({
      type: "piecewise",
      points: [
        [0, 0],
        [edgesLong(instance, 1), edgesLong(instance, 0.5)],
        [edgesLong(instance, 3), edgesLong(instance, 4)],
      ],
    }),
  },
];

export const spellPoints = (points: Points) => points.map((point) => point.join(": ")).join(", ");

/** The points of a piecewise-linear cost, or what is wrong with them. */
export function parsePoints(text: string): Points | string {
  const points: Points = [];
  for (const pair of text.replace(/[,;\s]+$/, "").split(/[,;]/)) {
    const [distance = -1, cost = -1, ...rest] = pair.split(":").map(parseNumber);
    if (!(distance >= 0 && cost >= 0) || rest.length > 0)
      return "Enter pairs such as 0: 0, 2.5: 10.";
    const before = points.at(-1);
    if (before && distance <= before[0])
      return `Distances must increase, but ${distance} follows ${before[0]}.`;
    if (before && cost < before[1]) return `Costs must not fall, but ${cost} follows ${before[1]}.`;
    points.push([distance, cost]);
  }
  return points;
}
