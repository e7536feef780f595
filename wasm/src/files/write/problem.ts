// What GraphML and GeoJSON have no place for travels in one JSON value. The network itself stays in
// the format's own terms, where it can be edited. Other programs reorder nodes and edges, so both
// are named by ids here. This is part of format version 1: see docs/reference/export.md.

import type { Instance } from "../../instance/types.js";
import { parallelRanks } from "./records.js";

export const PROBLEM_KEY = "trunkline";

const hasAny = (fields: object) => Object.values(fields).some((value) => value !== undefined);

/** `needsCourse` says of which edges the format itself does not hold the course. */
export function packProblem(
  { nodes, edges, courses, ...problem }: Instance,
  needsCourse = (edge: number) => Boolean(courses?.[edge]?.length),
) {
  const ranks = parallelRanks({ nodes, edges });
  const nameOf = (edge: number) => {
    const ends = [edges[edge]?.from, edges[edge]?.to];
    return ranks[edge] ? [...ends, ranks[edge]] : ends;
  };
  const parallelEdgeFields = edges.flatMap(({ from, to, length, ...fields }, edge) =>
    ranks[edge] && hasAny(fields) ? [{ edge: nameOf(edge), fields }] : [],
  );
  const packedCourses = edges.flatMap((_, edge) =>
    needsCourse(edge) ? [{ edge: nameOf(edge), course: courses?.[edge] ?? [] }] : [],
  );
  return {
    problem,
    segmentEnds: problem.existing?.segments?.map(({ edge }) => nameOf(edge)),
    numericIds: nodes.map(({ id }) => id).filter((id) => typeof id === "number"),
    unweighted: nodes.filter(({ weight }) => weight === undefined).map(({ id }) => id),
    nodeFields: nodes.flatMap(({ id, weight, label, x, y, ...others }) => {
      // Half a position makes no point.
      const fields = x === undefined || y === undefined ? { ...others, x, y } : others;
      return hasAny(fields) ? [{ id, ...fields }] : [];
    }),
    edgeFields: edges.flatMap(({ from, to, length, ...fields }, edge) =>
      !ranks[edge] && hasAny(fields) ? [{ from, to, ...fields }] : [],
    ),
    ...(parallelEdgeFields.length > 0 && { parallelEdgeFields }),
    ...(courses && { hasCourses: true }),
    ...(packedCourses.length > 0 && { courses: packedCourses }),
  };
}
