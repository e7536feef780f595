import { clamp } from "../drawing/geometry.ts";
import type { Network } from "../drawing/network.ts";
import type { Scene } from "../drawing/scene.ts";
import type { Subject } from "../state/attention.ts";
import type { Answer } from "../state/solution.ts";

/** Past this many marks, those that look alike share one element. */
export const MOST_SEPARATE_MARKS = 400;

export function nodesOnLine(network: Network, answer: Answer | undefined): Set<number> {
  return new Set(answer?.result.facility.nodes.map(network.indexOf));
}

export function nodesOf({ groups }: Network, subject: Subject): readonly number[] {
  if ("node" in subject) return [subject.node];
  return groups?.[subject.customer]?.nodes ?? [subject.customer];
}

/** Of the nodes' names. */
export const fontSizeOf = ({ size, typeScale }: Scene) =>
  Math.round(clamp(size.width / 78, 10, 18) * typeScale);
