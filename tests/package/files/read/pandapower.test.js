import { expect, test } from "vitest";
import { LAYOUTS, RING_GRID } from "../grids.js";
import { asked, imported } from "../importing.js";
import { read } from "../reading.js";
import { column, edgesOf, tableOf } from "../readings.js";

const saved = (frames, layout = LAYOUTS.current) => JSON.stringify(layout(frames));
const PAIR = {
  bus: [["name"], [0, "a"], [1, "b"]],
  line: [
    ["from_bus", "to_bus", "length_km"],
    [0, 0, 1, 1.2],
  ],
};

test.each(Object.entries(LAYOUTS))("reads a grid as it is operated: %s", async (_, layout) => {
  const question = await asked("cycles", saved(RING_GRID, layout));
  const { edges, weights, notes, instance } = await question.answer(0);
  expect(edges).toBe("1-5:2 5-7:3 0-1:0 7-8:0");
  expect(weights).toEqual({ 0: 0, 1: 0, 5: 3, 7: 0, 8: 6 });
  expect(instance.nodes[2]).toMatchObject({ label: "Farm", x: 2, y: 0 });
  expect(instance).toMatchObject({ lengthUnit: "km", courses: [[[1, 1]], [], [], []] });
  expect(notes).toContain("2 loads out of service");
  expect(notes).toContain("1 load with negative power");
});

test("a switch opens only the winding at its bus, and a line can be out of service", async () => {
  const reading = await read(
    saved({
      bus: [["name"], [0, "a"], [1, "b"], [2, "c"]],
      line: [
        ["from_bus", "to_bus", "length_km", "in_service"],
        [0, 1, 2, 5, false],
      ],
      trafo3w: [
        ["hv_bus", "mv_bus", "lv_bus"],
        [0, 0, 1, 2],
      ],
      switch: [
        ["bus", "element", "et", "closed"],
        [0, 2, 0, "t3", false],
      ],
    }),
  );
  expect(edgesOf(reading)).toEqual([
    ["1", "2", 5],
    ["0", "1", 0],
    ["0", "2", 0],
  ]);
  expect(column(reading, "edges", "state")).toEqual(["out of service", "in service", "open"]);
});

test("reads numbers in quotes, and notes a load that lacks a value", async () => {
  const load = [
    ["bus", "p_mw", "scaling"],
    [0, 0, "2", null],
    [1, 1, null, 1],
  ];
  const { weights, notes } = await imported(saved({ ...PAIR, load }));
  expect(weights).toEqual({ 0: 2, 1: 0 });
  expect(notes).toContain("missing scaling for 1: load[0], load[1]");
});

test("early loads are in kW, and a grid without loads has no demand", async () => {
  const load = [
    ["bus", "p_kw"],
    [0, 1, 500],
  ];
  expect((await imported(saved({ ...PAIR, load }))).weights).toEqual({ 0: 0, 1: 0.5 });
  expect((await imported(saved(PAIR))).weights).toEqual({ 0: 1, 1: 1 });
});

test.each([
  [0.01, "geographic"],
  [1, "planar"],
])("buses %d apart on a line of 1.2 km are %s", async (y, kind) => {
  const geo = (...coordinates) => JSON.stringify({ coordinates, type: "Point" });
  const bus = [["geo"], [0, geo(8, 0)], [1, geo(8, y)]];
  const reading = await read(saved({ ...PAIR, bus }));
  expect(tableOf(reading, "nodes").coordinates).toBe(kind);
  expect(column(reading, "nodes", "y")).toEqual([0, y]);
});

test("a course runs from the first bus to the second, however it is stored", async () => {
  const course = [
    [0, 0],
    [1, 1],
    [2, 0],
  ];
  const courseIn = async (json) => tableOf(await read(JSON.stringify(json)), "edges").courses[0];
  const withGeodata = (line_geodata) => LAYOUTS.current({ ...RING_GRID, line_geodata });
  expect(await courseIn(LAYOUTS.current(RING_GRID))).toEqual(course);
  expect(
    await courseIn(
      withGeodata([
        ["x0", "y0", "x1"],
        [0, 1, 1, null],
      ]),
    ),
  ).toEqual(course);
  const json = LAYOUTS.current(RING_GRID);
  const features = [{ id: "0", geometry: { type: "LineString", coordinates: course } }];
  json._object.line_geodata = { _class: "GeoDataFrame", _object: JSON.stringify({ features }) };
  expect(await courseIn(json)).toEqual(course);
});

test.each([
  [{ line: [PAIR.line[0], [3, 0, 4, 1]] }, 'net, line[3]: the edge ends at "4"'],
  [{ line: [PAIR.line[0], [3, 0, 1, "far"]] }, 'net, line[3]: "length_km" is "far"'],
  [
    {
      load: [
        ["bus", "p_mw"],
        [2, 6, 1],
      ],
    },
    'net, load[2]: there is no bus "6"',
  ],
  [{ bus: [["name"]] }, "no bus in service"],
])("refuses %j", (frames, message) =>
  expect(read(saved({ ...PAIR, ...frames }))).rejects.toThrow(message),
);
