// The figures in this folder are from Renato Arbex's collection of transit networks. See NOTICE.md.

import type { Instance } from "trunkline";

/** Stops are numbered from 1. `trips` is the demand that starts at one. */
export type Stop = readonly [trips: number, x: number, y: number];
export type Link = readonly [from: number, to: number, minutes: number];

export function transitNetwork(
  stops: readonly Stop[],
  links: readonly Link[],
): Pick<Instance, "cycles" | "nodes" | "edges"> {
  return {
    cycles: true,
    nodes: stops.map(([weight, x, y], index) => ({ id: index + 1, weight, x, y })),
    edges: links.map(([from, to, length]) => ({ from, to, length })),
  };
}
