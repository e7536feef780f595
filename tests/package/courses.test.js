import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { decodeLink, encodeLink, parseInstance } from "trunkline";
import { expect, test } from "vitest";

const along = (course, rest) => ({
  version: 1,
  nodes: [
    { id: "a", x: 0, y: 0 },
    { id: "b", x: 1, y: 1 },
  ],
  edges: [{ from: "a", to: "b", length: 2 }],
  courses: [course],
  objective: { type: "median" },
  model: { type: "tactical", budget: 1 },
  ...rest,
});
const plainLink = (json) => `#v1=${deflateRawSync(JSON.stringify(json)).toString("base64url")}`;

test.each([
  [{ courses: [] }, "courses must have one entry for each edge, 1, but has 0"],
  [{ courses: [null] }, "courses[0] must be a list"],
  [{ courses: [[[1, 2, 3]]] }, "must be a pair [x, y]"],
  [{ courses: [[[1, Infinity]]] }, "courses[0][0][1] must be a finite number"],
  [{ nodes: [{ id: "a", x: 0, y: 0 }, { id: "b" }] }, 'the node "b" at its end needs x and y'],
  [{ crs: 25832 }, "crs must be text"],
  [{ lengthUnit: "" }, "lengthUnit must not be empty"],
])("%j is refused", (fault, message) => {
  expect(() => parseInstance(along([[1, 0]], fault))).toThrow(message);
});

test("a link gives every course back exactly", () => {
  const decimal = fc.tuple(fc.integer(), fc.nat(10)).map(([whole, places]) => whole / 10 ** places);
  const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const courses = [decimal, double].map((value) => fc.array(fc.tuple(value, value)));
  const property = fc.property(fc.oneof(...courses), (course) => {
    const instance = along(course, { crs: "EPSG:25832", lengthUnit: "m" });
    expect(decodeLink(encodeLink(instance)).instance).toEqual(instance);
    expect(decodeLink(plainLink(instance)).instance).toEqual(instance);
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});

test("a link spells a course by its steps, which is shorter", () => {
  expect(decodeLink(plainLink(along([1, 5, 0, 5, -2]))).instance.courses).toEqual([
    [
      [0.5, 0],
      [1, -0.2],
    ],
  ]);
  const course = Array.from({ length: 2000 }, (_, at) =>
    [5e5 + 4 * at + Math.sin(at * at), 57e5 + 300 * Math.sin(at / 40)].map((v) => +v.toFixed(2)),
  );
  expect(encodeLink(along(course)).length).toBeLessThan(0.7 * plainLink(along(course)).length);
});
