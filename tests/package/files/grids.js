// Invented pandapower grids, in each layout. A frame is [columns, ...rows], the index first in a row.

const wrap = (_class, object) => ({ _module: "pandas", _class, _object: JSON.stringify(object) });

const split = ([columns, ...rows]) =>
  wrap("DataFrame", {
    columns,
    index: rows.map(([index]) => index),
    data: rows.map((row) => row.slice(1)),
  });

const byColumn = ([columns, ...rows]) =>
  Object.fromEntries(
    columns.map((name, at) => [name, Object.fromEntries(rows.map((row) => [row[0], row[at + 1]]))]),
  );

const each = (frames, write) =>
  Object.fromEntries(Object.entries(frames).map(([name, frame]) => [name, write(frame)]));

export const LAYOUTS = {
  current: (frames) => ({ _class: "pandapowerNet", _object: each(frames, split) }),
  "one string": (frames) => wrap("pandapowerNet", each(frames, split)),
  "frames at the top": (frames) => each(frames, split),
  "wrapped columns": (frames) => each(frames, (frame) => wrap("DataFrame", byColumn(frame))),
  "bare columns": (frames) => each(frames, byColumn),
};

/** A transformer and a ring of lines, which a switch keeps open. */
export const RING_GRID = {
  bus: [
    ["name", "in_service"],
    [0, "Grid", true],
    [1, "Mill", true],
    [5, "Farm", true],
    [7, "Barn", true],
    [8, null, true],
    [9, "Ruin", false],
  ],
  line: [
    ["from_bus", "to_bus", "length_km", "in_service"],
    [0, 1, 5, 2, true],
    [1, 5, 7, 3, true],
    [4, 7, 1, 4, true],
    [6, 7, 9, 1, true],
  ],
  trafo: [
    ["hv_bus", "lv_bus"],
    [4, 0, 1],
  ],
  switch: [
    ["bus", "element", "et", "closed"],
    [0, 7, 4, "l", false],
    [1, 7, 8, "b", true],
    [2, 1, 0, "l", true],
  ],
  load: [
    ["bus", "p_mw", "scaling", "in_service"],
    [0, 5, 4, 0.5, true],
    [1, 5, 1, 1, true],
    [2, 7, 9, 1, false],
    [3, 9, 9, 1, true],
    [4, 1, -2, 1, true],
  ],
  asymmetric_load: [
    ["bus", "p_a_mw", "p_b_mw", "p_c_mw"],
    [0, 8, 1, 2, 3],
  ],
  bus_geodata: [
    ["x", "y"],
    [0, 0, 0],
    [1, 0, 0],
    [5, 2, 0],
    [7, 2, 3],
    [8, 2, 3],
  ],
  line_geodata: [
    ["coords"],
    [
      0,
      [
        [2, 0],
        [1, 1],
        [0, 0],
      ],
    ],
  ],
};
