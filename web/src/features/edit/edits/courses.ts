// Courses count the edges by position, so an edit of the edges says what becomes of each.

import type { Course, Instance, NodeId } from "trunkline";
import { item } from "../../../basics/arrays.ts";

/** An instance that has no courses gets none. */
export function mapCourses(instance: Instance, change: (courses: Course[]) => Course[]): Instance {
  return instance.courses ? { ...instance, courses: change(instance.courses) } : instance;
}

export const withStraightLast = (instance: Instance) =>
  mapCourses(instance, (courses) => [...courses, []]);

/** An edge's bends as they are met from one of its ends. */
export function courseFrom({ edges, courses }: Instance, edge: number, end: NodeId): Course {
  const course = courses?.[edge] ?? [];
  return item(edges, edge).from === end ? course : course.toReversed();
}
