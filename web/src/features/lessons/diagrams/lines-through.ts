import type { Instance, NodeId } from "trunkline";
import { item } from "../../../basics/arrays.ts";

/**
 * Every line of whole edges that holds the root, as ascending edge indices, by number of edges.
 * There are exponentially many, so this is for a lesson's tree.
 */
export function linesThrough({ edges }: Instance, root: NodeId): number[][][] {
  const levels: number[][][] = [[[]]];
  while (levels.length <= edges.length) {
    const longer = item(levels, levels.length - 1).flatMap((line) => {
      const built = line.map((edge) => item(edges, edge));
      const nodes = new Set([root, ...built.flatMap(({ from, to }) => [from, to])]);
      return edges.flatMap(({ from, to }, edge) =>
        nodes.has(from) === nodes.has(to) ? [] : [[...line, edge].sort((a, b) => a - b)],
      );
    });
    levels.push([...new Map(longer.map((line) => [String(line), line])).values()]);
  }
  return levels;
}
