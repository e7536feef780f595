// Small seeded instances of each kind in the manual's table. A node's id is its index.

import { diceOf } from "../fuzz/mutations.js";
import { generator } from "../trees.js";

const among = (values) => (random) => values[Math.floor(random() * values.length)];
const spread = (decades) => (random) => (random() < 0.1 ? 0 : 10 ** (decades * (2 * random() - 1)));

/** How weights, lengths, prices and λ are drawn. */
export const PLAIN_NUMBERS = {
  ties: among([0, 1, 1, 1, 2, 3]),
  decimals: among([0, 0.1, 0.2, 0.3, 0.7, 1.1, 4.5]),
  ordinary: (random) => 0.5 + 9.5 * random(),
};
export const SPREAD_NUMBERS = {
  "1e-3 to 1e3": spread(3),
  "1e-9 to 1e9": spread(9),
  "ties of 1e-9, 1 and 1e9": among([0, 1e-9, 1, 1, 1e9]),
};

const listOf = (length, itemAt) => Array.from({ length }, (_, index) => itemAt(index));
const falling = (values) => values.sort((a, b) => b - a);

function objectiveOf(lambda, count, { pick, upTo, draw }) {
  const positive = () => draw() || 1;
  if (lambda === "Two-level λ") {
    const [a, b] = falling([positive(), draw()]);
    return pick([
      { type: "median" },
      { type: "center" },
      { type: "k-centrum", k: upTo(count) },
      { type: "centdian", gamma: 0.3 },
      { type: "two-level", k: upTo(count), a, b },
    ]);
  }
  if (lambda === "Convex λ") {
    const [first, ...rest] = falling(listOf(count - 2, positive));
    const steps = { type: "custom", lambda: [3 * first, 2 * first, first, ...rest] };
    return pick([{ type: "linear" }, steps]);
  }
  const skip = upTo(count - 1);
  if (lambda === "Trimmed λ") return { type: "trimmed", skip, k: upTo(count - skip) };
  const entries = listOf(count, draw);
  if (entries[skip] <= entries[skip - 1]) entries[skip] = 2 * entries[skip - 1] || 1;
  return { type: "general", lambda: entries };
}

/** One to three of them. There are as many customers as nodes. */
function extensionsOf(nodes, edges, { pick, upTo, draw }) {
  const edge = upTo(edges.length) - 1;
  const { length } = edges[edge];
  const groupOf = ({ from, to }) => ({ nodes: pick([[from], [to], [from, to]]), weight: draw() });
  const knee = draw();
  const all = Object.entries({
    existing: pick([
      { nodes: [pick(nodes).id] },
      { segments: [{ edge, start: length / 4, end: length / 2 }] },
    ]),
    customers: nodes.map(() => groupOf(pick(edges))),
    cost: pick([
      { type: "power", exponent: pick([0.5, 2]) },
      { type: "cover", radius: length + pick([0, pick(edges).length]) },
      { type: "piecewise", points: [knee, 2 * knee + 1].map((at, index) => [at, 1 + 2 * index]) },
    ]),
  });
  const chosen = upTo(7);
  return Object.fromEntries(all.filter((_, index) => (chosen >> index) & 1));
}

export function instanceOf({ network, model, ends, extensions, lambda }, numbers, seed) {
  const random = generator(1 + ((1_000_003 * seed) % 2_147_483_646));
  random();
  const { pick } = diceOf(random);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const draw = () => numbers(random);
  const dice = { pick, upTo, draw };

  const [discrete, type] = [model.startsWith("Discrete"), model.split(" ")[1]];
  const size = 3 + upTo(!discrete ? 3 : network === "Tree" ? 6 : 4);
  const nodes = listOf(size, (id) => ({ id, weight: draw() }));
  const edgeTo = (id) => {
    const other = upTo(id) - 1;
    return {
      ...pick([
        { from: id, to: other },
        { from: other, to: id },
      ]),
      length: draw(),
    };
  };
  const edges = listOf(size - 1, (index) => edgeTo(index + 1));
  if (network === "Cycles") edges.push(...listOf(upTo(3), () => edgeTo(upTo(size - 1))));

  const exactSum = edges.reduce((sum, { length }) => sum + pick([0, length]), 0);
  const amount =
    type === "tactical" ? { budget: pick([exactSum, exactSum, draw()]) } : { alpha: draw() };
  const hasOthers = extensions === "Others" || (extensions === "β" && random() < 0.5);
  return {
    ...(network === "Cycles" && { cycles: true }),
    nodes,
    edges,
    ...(hasOthers && extensionsOf(nodes, edges, dice)),
    objective: objectiveOf(lambda, size, dice),
    model: {
      type,
      discrete,
      ...amount,
      ...(extensions === "β" && { beta: draw() || 1 }),
      ...(ends === "Few" && { maxEnds: pick([2, 2, 3]) }),
      ...(random() < 1 / 4 && { root: pick(nodes).id }),
    },
  };
}
