import { createSolver, encodeLink } from "trunkline";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../../../web/src/features/examples/catalogue.ts";
import { totalLength } from "../../../../web/src/problem/ranges.ts";

const solver = await createSolver();
const ADDRESS = "https://example.org/courses/location/";

/** For each example, what its description says. `solve` takes changes to its model and objective. */
const CLAIMS = {
  metro(solve) {
    const lines = [0, 10, 20, 30, 40, 50, 60].map((budget) => solve({ budget }));
    for (const [index, line] of lines.slice(1).entries()) {
      expect(line.length).toBeGreaterThan(lines[index].length);
      expect(line.nodes).toEqual(expect.arrayContaining(lines[index].nodes));
    }
  },
  rivera(solve, { nodes, edges, title, description }) {
    expect([nodes.length, edges.length]).toEqual([84, 143]);
    expect(title + description).toMatch(/Mauttone 2005.*Arbex/);
    expect(solve().value).toBeLessThan(0.4 * solve({ budget: 0 }).value);
  },
  mandl(solve, { nodes, edges, title, description }) {
    expect([nodes.length, edges.length]).toEqual([15, 21]);
    expect(title + description).toMatch(/Mandl 1979.*Arbex/);
    const ways = (changes) => solve(changes).nodes.filter((id) => id === 3 || id === 4);
    expect([ways(), ways({ budget: 20 })]).toEqual([[4], [3]]);
  },
  "heating-main"(solve) {
    expect(solve().nodes).toEqual(expect.arrayContaining(["Plant", "Pool"]));
    expect(solve({ alpha: 13.9 }).nodes).toContain("Pool");
    expect(solve({ alpha: 14.1 }).nodes).not.toContain("Pool");
    expect(solve({ alpha: 1000 }).nodes).toEqual(["Plant"]);
  },
  "river-valley"(solve) {
    expect(solve().nodes).toContain("Ford");
    expect(solve({}, { type: "k-centrum", k: 5 }).nodes).not.toContain("Ford");
  },
  fairness(solve, { nodes }) {
    const [total, worst] = [solve(), solve({}, { type: "center" })];
    const cape = nodes.findIndex(({ id }) => id === "Cape");
    expect(total.nodes).toContain("Centre");
    expect(total.nodes).not.toContain("Dunes");
    expect(worst.customers.distances[cape]).toBeLessThan(total.customers.distances[cape] / 2);
    expect(worst.meanDistance).toBeGreaterThan(total.meanDistance);
  },
  tram(solve) {
    const [path, tree] = [solve(), solve({ maxEnds: undefined })];
    expect(path.nodes).toEqual(expect.arrayContaining(["Harbour", "Airport"]));
    expect(solve({ root: "Market" }).value).toBeGreaterThan(path.value);
    expect(tree.nodes).toContain("Market");
    expect(tree.value).toBeLessThan((2 / 3) * path.value);
  },
  farms(solve, { nodes, objective }) {
    const [few, all] = [solve(), solve({}, { ...objective, skip: 0 })];
    const remotest = ({ customers }) => customers.order.slice(0, 3);
    expect(remotest(few).map((farm) => nodes[farm].id)).toEqual(["Fell", "Crag", "Marsh"]);
    expect(remotest(solve({ budget: 0, root: "Dairy" })).sort()).toEqual(remotest(few).sort());
    for (const farm of remotest(few)) {
      expect(all.customers.distances[farm]).toBeLessThan(few.customers.distances[farm]);
    }
  },
  "four-towns"(solve) {
    expect(solve().nodes).toEqual(["v2"]);
    expect(solve({ budget: 1 }).nodes).toEqual(["v3", "v4"]);
    expect(solve({ budget: 1, root: "v2" }).value).toBeGreaterThan(solve({ budget: 1 }).value);
  },
  "inside-an-edge"(solve) {
    expect(solve().nodes).toEqual([]);
    expect(solve().facility.segments).toHaveLength(1);
    expect(solve({}, { type: "median" }).nodes).toEqual(["West Gate"]);
  },
  knapsack(solve, { nodes: [, ...spokes] }) {
    expect(spokes.toSorted((a, b) => b.weight - a.weight)[0].id).toBe("Gold");
    expect(solve().nodes).toEqual(["Hub", "Silver", "Copper"]);
    expect(solve({ discrete: false, budget: 7 }).nodes).toEqual(["Hub", "Gold"]);
    expect(solve({ discrete: false }).nodes).toContain("Gold");
  },
  "existing-line"(solve, { nodes, edges, existing }) {
    const old = existing.segments.flatMap(({ edge }) => [edges[edge].from, edges[edge].to]);
    const xOf = (id) => nodes.find((node) => node.id === id).x;
    expect(Math.min(...solve().nodes.map(xOf))).toBeGreaterThan(Math.max(...old.map(xOf)));
    expect(solve({ budget: 30 }).nodes.filter((id) => old.includes(id))).toEqual(["Court"]);
  },
  coverage(solve, { nodes }) {
    const { distances, costs } = solve().customers;
    expect(costs).toEqual(nodes.map(({ weight }, node) => (distances[node] > 3 ? weight : 0)));
    expect(solve({ budget: 29.5 }).value).toBeGreaterThan(0);
    expect(solve({ budget: 30 }).value).toBe(0);
  },
  districts(solve, { customers, edges }) {
    const inAnEstate = (id) => customers.some(({ nodes }) => nodes.includes(id));
    const whole = totalLength(edges);
    for (let budget = 0; budget <= whole; budget += 0.5) {
      const starts = solve({ budget }).facility.segments.map(({ edge }) => edges[edge].from);
      expect(starts.filter(inAnEstate)).toEqual([]);
    }
    expect(solve({ budget: whole }).value).toBe(0);
  },
  region(solve, { nodes, edges }) {
    expect(nodes).toHaveLength(3000);
    expect(solve({ budget: totalLength(edges) / 10 }).value).toBeLessThan(
      0.2 * solve({ budget: 0 }).value,
    );
  },
};

test.each(Object.entries(EXAMPLES))("%s does what its description says", (id, example) => {
  CLAIMS[id]((changes, objective = example.objective) => {
    const result = solver.solve({ ...example, objective, model: { ...example.model, ...changes } });
    expect(result.status).toBe("optimal");
    return { ...result, nodes: result.facility.nodes };
  }, example);
});

test.each(Object.entries(EXAMPLES).filter(([, { nodes }]) => nodes.length <= 30))(
  "%s has a link under 1,000 characters",
  (_, example) => expect((ADDRESS + encodeLink(example)).length).toBeLessThan(1000),
);
