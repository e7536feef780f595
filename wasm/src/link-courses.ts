// Neighbouring bends share most of their digits, which deflate makes little of. So a link may spell
// a course as whole numbers: its decimals, its first bend, and the steps from bend to bend.

import type { Course, Instance } from "./instance/types.js";
import { isRecord } from "./instance/wording.js";

const MOST_DECIMALS = 9;
/** Differences of whole numbers up to this are exact. */
const LARGEST_WHOLE = 2 ** 52;

/** The course as it is, unless whole numbers give it back exactly. */
function packCourse(course: Course): Course | number[] {
  const values = course.flat();
  for (let decimals = 0; course.length > 1 && decimals <= MOST_DECIMALS; decimals++) {
    const factor = 10 ** decimals;
    const wholeOf = (value: number) => Math.round(value * factor);
    const isExact = (value: number) =>
      Math.abs(wholeOf(value)) <= LARGEST_WHOLE && wholeOf(value) / factor === value;
    if (!values.every(isExact)) continue;
    return [decimals, ...values.map((value, at) => wholeOf(value) - wholeOf(values[at - 2] ?? 0))];
  }
  return course;
}

/** What is not a packed course is left for validation to judge. */
function unpackCourse(packed: unknown): unknown {
  if (!Array.isArray(packed) || packed.length % 2 === 0) return packed;
  if (!packed.every(Number.isSafeInteger)) return packed;
  const factor = 10 ** packed[0];
  const course: Course = [];
  for (let [at, x, y] = [1, 0, 0]; at < packed.length; at += 2) {
    x += packed[at];
    y += packed[at + 1];
    course.push([x / factor, y / factor]);
  }
  return course;
}

export function packCourses(instance: Instance): object {
  return instance.courses ? { ...instance, courses: instance.courses.map(packCourse) } : instance;
}

export function unpackCourses(json: unknown): unknown {
  if (!isRecord(json) || !Array.isArray(json.courses)) return json;
  return { ...json, courses: json.courses.map(unpackCourse) };
}
