import fc from "fast-check";
import { hasCycles, parseInstance } from "trunkline";
import { describe, expect, test } from "vitest";
import {
  EDGE_SHEET,
  NODE_SHEET,
  parseBlock,
  writeCells,
} from "../../../../web/src/features/edit/edits/cells.ts";
import { noteOnCycles } from "../../../../web/src/features/edit/edits/consequences.ts";
import { parsePoints } from "../../../../web/src/features/edit/edits/costs.ts";
import * as extensions from "../../../../web/src/features/edit/edits/extension-edits.ts";
import * as network from "../../../../web/src/features/edit/edits/network-edits.ts";
import { drawingOf } from "../../../../web/src/features/edit/edits/placing.ts";
import { attempt, Refusal } from "../../../../web/src/features/edit/edits/refusal.ts";
import { path, road, square } from "../../../browser/instances.js";

const SEED = 6;
const index = fc.nat(1000);
const amount = fc.oneof(
  fc.constantFrom(0, 0.1, 0.2, 1),
  fc.double({ min: 1e-6, max: 1e6, noNaN: true }),
);
const share = fc.double({ min: 0, max: 1, noNaN: true });

const instances = fc
  .array(fc.tuple(index, amount, fc.boolean(), share, share), { minLength: 1, maxLength: 9 })
  .map((rows) => {
    const nodes = [{ id: 0 }, ...rows.map((_, row) => ({ id: row + 1 }))];
    const edges = rows.map(([parent, length, turned], row) => {
      const ends = [parent % (row + 1), row + 1];
      return { from: ends[+turned], to: ends[+!turned], length };
    });
    const segments = rows.map(([, length, , a, b], edge) => ({
      edge,
      start: Math.min(a, b) * length,
      end: Math.max(a, b) * length,
    }));
    const skip = 1 + (rows.at(-1)[0] % rows.length);
    const objective = [
      { type: "k-centrum", k: nodes.length },
      { type: "custom", lambda: nodes.map(() => 1) },
      { type: "trimmed", skip, k: nodes.length - skip },
      { type: "general", lambda: nodes.map((_, rank) => rank) },
    ][rows[0][0] % 4];
    return parseInstance(road({ nodes, edges, objective, existing: { segments } }));
  });

/** Half of them have cycles, with parallel edges among them. */
const networks = fc.oneof(
  instances,
  fc
    .tuple(instances, fc.array(fc.tuple(index, index), { minLength: 1, maxLength: 4 }))
    .map(([first, pairs]) => {
      const count = first.nodes.length;
      return pairs.reduce(
        (at, [a, b]) => network.joinNodes(at, a % count, (a + 1 + (b % (count - 1))) % count),
        first,
      );
    }),
);

/** On a map, with up to three bends an edge. */
const mapped = fc
  .tuple(networks, fc.infiniteStream(fc.noBias(fc.nat(1000))))
  .map(([plain, numbers]) => {
    const next = () => numbers.next().value;
    const nodes = plain.nodes.map((node, at) => ({ ...node, x: next() + at / 16, y: next() }));
    const courses = plain.edges.map(() =>
      Array.from({ length: next() % 4 }, () => [next(), next()]),
    );
    return { ...plain, nodes, courses, crs: "EPSG:25832" };
  });

/** Each takes an instance, and a choice of its parts and of numbers. */
const EDITS = [
  (at, { node }) => network.addNode(at, node),
  (at, { node }) => network.deleteNode(at, node),
  (at, { node, value, part }) => network.moveNode(at, node, { x: value, y: -part }),
  (at, { node, value }) => network.changeNode(at, node, { weight: value, label: `${value}` }),
  (at, { edge, part }) => (edge >= 0 ? network.splitEdge(at, edge, part) : at),
  (at, { edge, value }) => (edge >= 0 ? network.setLength(at, edge, value) : at),
  (at, { edge, node, flag }) =>
    edge >= 0 ? network.reattachEdge(at, edge, flag ? "from" : "to", node) : at,
  (at, { edge, flag }) => (edge >= 0 ? extensions.setExistingEdge(at, edge, flag) : at),
  (at, { node, flag }) => extensions.setExistingNode(at, node, flag),
  (at, { node, edge }) => network.joinNodes(at, node, (edge || 0) % at.nodes.length),
  (at, { edge }) => (edge >= 0 ? network.removeEdge(at, edge) : at),
  (at, { node, edge, value }) =>
    writeCells(at, EDGE_SHEET, { row: at.edges.length, column: 0 }, [
      [at.nodes[node].id, at.edges[edge]?.to ?? "new", value].map(String),
    ]),
  (at, { node }) => extensions.setRoot(at, node),
  (at, { node }) => extensions.addGroup(at, node),
  (at, { group, node }) => (group >= 0 ? extensions.setMember(at, group, node, true) : at),
  (at, { group, node }) => (group >= 0 ? extensions.setMember(at, group, node, false) : at),
  (at, { group }) => (group >= 0 ? extensions.deleteGroup(at, group) : at),
  (at, { edge, node }) =>
    writeCells(at, EDGE_SHEET, { row: edge || 0, column: 1 }, [[String(at.nodes[node].id)]]),
];

function frozen(value) {
  if (value instanceof Object) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** By Floyd and Warshall, between the nodes with these ids. */
function distances({ nodes, edges }, ids) {
  const far = Object.fromEntries(nodes.map(({ id }) => [id, { [id]: 0 }]));
  for (const { from, to, length } of edges)
    far[from][to] = far[to][from] = Math.min(length, far[from][to] ?? Infinity);
  for (const via of Object.values(far))
    for (const a in via)
      for (const b in via) far[a][b] = Math.min(far[a][b] ?? Infinity, via[a] + via[b]);
  return ids.flatMap((a) => ids.map((b) => far[a][b]));
}

const existingLength = ({ existing }) =>
  (existing?.segments ?? []).reduce((total, { start, end }) => total + end - start, 0);

/** An edge that an edit passes on as it was has the course that it had. */
function expectCoursesKept(before, after) {
  after.edges.forEach((edge, now) => {
    const old = before.edges.indexOf(edge);
    if (old >= 0) expect(after.courses[now]).toEqual(before.courses[old]);
  });
}

test("new nodes count where all the rest did, and not where a number or a quantile was set", () => {
  const growths = [
    (at) => network.addNode(at, 0),
    (at) => network.splitEdge(at, 0),
    (at) => writeCells(at, EDGE_SHEET, { row: 4, column: 0 }, [[`${at.nodes[0].id}`, "new", "1"]]),
  ];
  for (const grow of growths) {
    const grown = (skip, k) =>
      attempt(grow, { ...path(5), objective: { type: "trimmed", skip, k } }).objective;
    expect(grown(2, 3)).toEqual({ type: "trimmed", skip: 2, k: 4 });
    expect([grown(2, 2).k, grown(4, 1).k]).toEqual([2, 1]);
  }
});

test("any sequence of edits leaves a valid instance, and the old one untouched", () => {
  const step = fc.tuple(fc.nat(EDITS.length - 1), index, index, amount, share, fc.boolean());
  const steps = fc.array(step, { minLength: 15, maxLength: 40 });
  let withCycles = 0;
  const property = fc.property(fc.oneof(networks, mapped), steps, (first, sequence) => {
    let at = first;
    for (const [edit, a, b, value, part, flag] of sequence) {
      const [node, edge, group] = [
        a % at.nodes.length,
        b % at.edges.length,
        b % at.customers?.length,
      ];
      const before = at;
      try {
        at = EDITS[edit](frozen(at), { node, edge, group, value, part, flag });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      expect(parseInstance(at)).toStrictEqual(at);
      if (before.courses && at.courses) expectCoursesKept(before, at);
      if (!hasCycles(at)) continue;
      withCycles += 1;
      expect(at.model.discrete).toBe(true);
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 200 });
  expect(withCycles).toBeGreaterThan(1000);
});

test("splitting an edge, and deleting the new node, keep all distances and existing lines", () => {
  const property = fc.property(networks, index, share, (before, edge, part) => {
    const ids = before.nodes.map(({ id }) => id);
    const split = network.splitEdge(before, edge % before.edges.length, part);
    const expected = [...distances(before, ids), existingLength(before)];
    const slack = 1e-12 * Math.max(...expected);
    for (const after of [split, network.deleteNode(split, ids.length)]) {
      [...distances(after, ids), existingLength(after)].forEach((found, at) => {
        expect(Math.abs(found - expected[at])).toBeLessThanOrEqual(slack);
      });
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 100 });
});

describe("courses", () => {
  const bent = road({
    nodes: [
      { id: "a", x: 0, y: 0 },
      { id: "b", x: 4, y: 2 },
      { id: "c", x: 9, y: 0 },
    ],
    edges: [
      { from: "a", to: "b", length: 60 },
      { from: "c", to: "b", length: 70 },
    ],
    courses: [
      [
        [1, 0],
        [1, 2],
      ],
      [
        [9, 2],
        [6, 2],
      ],
    ],
  });
  const [first, second] = bent.courses;

  test("a split lies on the course, at its share of it", () => {
    const { nodes, edges, courses } = network.splitEdge(bent, 0, 1 / 3);
    expect(nodes[3]).toMatchObject({ x: 1, y: 1 });
    expect(edges[0].length).toBe(20);
    expect(courses).toEqual([[[1, 0]], second, [[1, 2]]]);
  });

  test("an edge that passes a deleted node runs where both ran", () => {
    const { edges, courses } = network.deleteNode(bent, 1);
    expect(edges).toEqual([{ from: "c", to: "a", length: 130 }]);
    expect(courses).toEqual([[...second, [4, 2], ...first.toReversed()]]);
  });

  test("bends stay when a node moves, and go when the edge leads elsewhere", () => {
    expect(network.moveNode(bent, 1, { x: 5, y: 5 }).courses).toEqual(bent.courses);
    expect(network.reattachEdge(bent, 1, "to", 0).courses).toEqual([first, []]);
  });

  test("they follow edges that are pasted in another order and direction", () => {
    const block = parseBlock("b\tc\t70\na\tb\t60");
    const { courses } = writeCells(bent, EDGE_SHEET, { row: 0, column: 0 }, block);
    expect(courses).toEqual([second.toReversed(), first]);
  });
});

test("a tree without coordinates stays where it was drawn", () => {
  const property = fc.property(instances, (before) => {
    const drawn = drawingOf(before).positions;
    const extent = Math.max(...drawn.map(({ x, y }) => Math.hypot(x, y)));
    for (const after of [
      network.addNode(before, 0),
      network.setLength(before, 0, 99),
      network.splitEdge(before, 0),
    ]) {
      const now = drawingOf(after).positions;
      drawn.forEach(({ x, y }, node) => {
        expect(Math.hypot(now[node].x - x, now[node].y - y)).toBeLessThanOrEqual(extent / 500);
      });
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 50 });
});

test.each([
  [10, 12, 14],
  [-14, -12, -10],
  [178, -179, -177],
])("a node of a map from longitude %d moves in degrees", (...longitudes) => {
  const nodes = road().nodes.map((node, at) => ({ ...node, x: longitudes[at], y: 60 }));
  const before = road({ nodes, meta: { coordinates: "geographic" } });
  const moved = network.moveNode(before, 0, drawingOf(before).positions[1]);
  expect(moved.nodes[0]).toMatchObject({ x: longitudes[1], y: 60 });
});

test("the root, k, groups and existing facilities follow a deleted node", () => {
  const before = road({
    objective: { type: "k-centrum", k: 2 },
    model: { type: "tactical", budget: 1, root: "middle" },
    customers: [{ nodes: ["middle"] }, { nodes: ["west", "middle", "east"] }],
    existing: { nodes: ["middle"], segments: [{ edge: 0, start: 1, end: 2 }] },
  });
  const { edges, objective, model, customers, existing } = network.deleteNode(before, 1);
  expect({ edges, objective, model, customers, existing }).toStrictEqual({
    edges: [{ from: "east", to: "west", length: 10 }],
    objective: { type: "k-centrum", k: 1 },
    model: { type: "tactical", budget: 1 },
    customers: [{ nodes: ["west", "east"] }],
    existing: { segments: [{ edge: 0, start: 8, end: 9 }] },
  });
});

test.each([
  [(at) => network.reattachEdge(at, 0, "from", 2), "would fall in two"],
  [(at) => network.reattachEdge(at, 0, "from", 1), "two different nodes"],
  [(at) => network.joinNodes(at, 1, 1), "two different nodes"],
  [(at) => network.removeEdge(at, 0), "is on no cycle"],
  [() => extensions.setBeta(square({ model: { type: "strategic", alpha: 1 } }), 1), "needs a tree"],
  [(at) => network.setLength(at, 0, 1e308), "too large"],
  [
    (at) => [0, 0, 0].reduce((left, node) => network.deleteNode(left, node), at),
    "at least one node",
  ],
])("an impossible edit is refused with its reason (%#)", (edit, reason) => {
  expect(attempt(edit, road())).toContain(reason);
});

describe("cycles", () => {
  test("the first one brings whole edges and takes β, and says so", () => {
    const before = road({ model: { type: "strategic", alpha: 1, beta: 2 } });
    const after = network.joinNodes(before, 0, 2);
    expect(after).toMatchObject({
      cycles: true,
      edges: { 2: { from: "west", to: "east", length: 10 } },
    });
    expect(after.model).toStrictEqual({ type: "strategic", alpha: 1, discrete: true });
    expect(noteOnCycles(before, after)).toMatch(/now has whole edges, and β was removed/);
    expect(noteOnCycles(after, network.joinNodes(after, 0, 1))).toBeUndefined();
    const opened = network.removeEdge(after, 0);
    expect(opened).not.toHaveProperty("cycles");
    expect(noteOnCycles(after, opened)).toMatch(/a tree again/);
  });

  test("a group stays as it is while any of its edges join it, and is mended when torn", () => {
    const before = square({ customers: [{ nodes: ["c", "d"] }] });
    expect(network.removeEdge(before, 0).customers).toEqual(before.customers);
    expect(network.splitEdge(before, 0).customers).toEqual(before.customers);
    expect(network.removeEdge(before, 2).customers[0].nodes.toSorted()).toEqual([
      "a",
      "b",
      "c",
      "d",
    ]);
  });

  test("a node leaves a group round a cycle, but not one that needs it", () => {
    const leave = (nodes) =>
      attempt((at) => extensions.setMember(at, 0, 1, false), square({ customers: [{ nodes }] }));
    expect(leave(["a", "b", "c", "d"]).customers[0].nodes).toEqual(["a", "c", "d"]);
    expect(leave(["a", "b", "c"])).toContain("would fall apart");
  });

  test("an existing line stays on its own of two parallel edges", () => {
    const segments = [
      { edge: 0, start: 0, end: 1 },
      { edge: 2, start: 2, end: 3 },
    ];
    const twice = { ...network.joinNodes(road(), 0, 1), existing: { segments } };
    expect(writeCells(twice, EDGE_SHEET, { row: 1, column: 2 }, [["7"]]).existing).toEqual({
      segments,
    });
    expect(network.removeEdge(twice, 0).existing.segments).toEqual([{ edge: 1, start: 2, end: 3 }]);
    expect(network.deleteNode(twice, 0).edges).toEqual([road().edges[1]]);
  });
});

test("the points of a cost curve are read, or their fault is named", () => {
  expect(parsePoints("0: 0, 2.5: 10,")).toEqual([
    [0, 0],
    [2.5, 10],
  ]);
  expect(parsePoints("1: 2, 1: 3")).toContain("must increase");
  expect(parsePoints("1: 2, 2: 1")).toContain("must not fall");
  expect(parsePoints("1")).toContain("Enter pairs");
});

describe("pasted cells", () => {
  const paste = (sheet, row, column, text, into = road()) =>
    attempt((at) => writeCells(at, sheet, { row, column }, parseBlock(text)), into);

  test("fill a column, with a heading, decimal commas and Windows line ends", () => {
    const { nodes } = paste(NODE_SHEET, 0, 1, "Demand\r\n2,5\r\n7\r\n");
    expect(nodes.map(({ weight }) => weight)).toEqual([2.5, 7, 1]);
  });

  test("add nodes by their edges", () => {
    const { nodes, edges } = paste(EDGE_SHEET, 2, 0, "east\tport\t2\nport\tisle\t3");
    expect(nodes.map(({ id }) => id)).toEqual(["west", "middle", "east", "port", "isle"]);
    expect(edges[3]).toEqual({ from: "port", to: "isle", length: 3 });
  });

  test("close a cycle, unless they are a network that does not fit the rows left over", () => {
    expect(paste(EDGE_SHEET, 2, 0, "west\teast\t1")).toMatchObject({
      cycles: true,
      edges: { length: 3 },
    });
    expect(paste(EDGE_SHEET, 0, 0, "n2\tn4\t1\nn4\tn3\t1", path(5)).edges).toHaveLength(2);
  });

  test("replace a larger tree if they are a tree themselves", () => {
    const { nodes } = paste(EDGE_SHEET, 0, 0, "from\tto\tkm\na\tb\t1\nb\tc\t2", path(9));
    expect(nodes).toEqual([{ id: "a" }, { id: "b" }, { id: "c" }]);
  });

  test("keep an existing line on its edge when rows are reordered and turned", () => {
    const into = road({ existing: { segments: [{ edge: 0, start: 0, end: 1 }] } });
    const { existing } = paste(EDGE_SHEET, 0, 0, "east\tmiddle\t6\nmiddle\twest\t8", into);
    expect(existing.segments).toEqual([{ edge: 1, start: 6, end: 8 }]);
  });

  test.each([
    [NODE_SHEET, 0, 1, "1\n-2", "Row 2: the weight must be a number of 0 or more"],
    [NODE_SHEET, 0, 1, "1,000\n2", "but is “1,000”. The comma is ambiguous: write 1000 or 1.000."],
    [NODE_SHEET, 2, 1, "1\n2", "past the last node"],
    [EDGE_SHEET, 0, 2, "1\t2", "room for 1"],
    [EDGE_SHEET, 2, 0, "west\twest\t1", "Row 3"],
    [EDGE_SHEET, 2, 0, "a\tb\t1", "not connected"],
  ])("are refused as a whole (%#)", (sheet, row, column, text, reason) => {
    expect(paste(sheet, row, column, text)).toContain(reason);
  });
});
