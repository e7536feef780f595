import type { References } from "./references.js";
import type { Instance } from "./types.js";
import { invalidAt, quote } from "./wording.js";

/** Courses count the edges by position, and run between the positions of their nodes. */
export function checkCourses(instance: Instance, { from, to }: References): void {
  const { nodes, edges, courses } = instance;
  if (!courses) return;
  if (courses.length !== edges.length) {
    const counts = `${edges.length}, but has ${courses.length}`;
    const complaint = `must have one entry for each edge, ${counts}. A straight edge has [].`;
    throw invalidAt(instance, ["courses"], complaint);
  }
  courses.forEach((course, edge) => {
    if (course.length === 0) return;
    for (const end of [from[edge], to[edge]]) {
      const { id, x, y } = nodes[end ?? -1] ?? {};
      if (x !== undefined && y !== undefined) continue;
      const complaint = `has bends, so the node ${quote(id)} at its end needs x and y.`;
      throw invalidAt(instance, ["courses", edge], complaint);
    }
  });
}
