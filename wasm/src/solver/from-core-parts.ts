import { idOf } from "../instance/references.js";
import type { Facility, Instance, Segment } from "../instance/types.js";
import type { CoreFacility } from "./core-types.js";

// Several times faster than Array.from, which goes through an iterator. There are two because the
// engine keeps numbers unboxed only where a loop sees one kind of them.

function plainFloats(values: Float64Array): number[] {
  // Starting with a fraction spares a second copy, from whole numbers to fractions.
  const copy = [Number.NaN];
  copy.length = values.length;
  for (let i = 0; i < values.length; i++) copy[i] = values[i] as number;
  return copy;
}

function plainIntegers(values: Int32Array): number[] {
  const copy = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) copy[i] = values[i] as number;
  return copy;
}

export const plain = (values: Float64Array | Int32Array): number[] =>
  values instanceof Float64Array ? plainFloats(values) : plainIntegers(values);

export function segmentsOf({ edges, starts, ends }: CoreFacility): Segment[] {
  return plain(edges).map((edge, i) => ({
    edge,
    start: starts[i] ?? Number.NaN,
    end: ends[i] ?? Number.NaN,
  }));
}

export function fromCoreFacility(facility: CoreFacility, instance: Instance): Facility {
  return {
    nodes: plain(facility.nodes).map((node) => idOf(node, instance)),
    segments: segmentsOf(facility),
  };
}
