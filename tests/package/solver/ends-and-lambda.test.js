import { createSolver, decodeLink, encodeLink, lambdaRises } from "trunkline";
import {
  importNetwork,
  writeGeoJson,
  writeGraphml,
  writeInstance,
  writeNodeCsv,
} from "trunkline/files";
import { describe, expect, test } from "vitest";
import { errorOf, near, ring, spokes } from "../instances.js";

const solver = await createSolver();
const whole = (...edges) => ({
  segments: edges.map((edge) => ({ edge, start: 0, end: spokes().edges[edge].length })),
});
const path = { type: "tactical", budget: 6, maxEnds: 2 };
const trimmed = { type: "trimmed", skip: 1, k: 4 };
const general = { type: "general", lambda: [0, 2, 1] };

describe("evaluate", () => {
  test("counts ends against the limit", () => {
    const judge = (facility) => solver.evaluate(spokes({ model: path }), facility);
    expect(judge({ nodes: ["a"] })).toMatchObject({ ends: 0, isFeasible: true });
    expect(judge(whole(0, 1))).toMatchObject({ ends: 2, isFeasible: true, fits: { ends: true } });
    expect(judge(whole(0, 1, 2))).toMatchObject({
      ends: 3,
      isFeasible: false,
      fits: { budget: true, ends: false },
    });
  });

  test("says nothing of ends where there is no limit", () => {
    const { ends, fits } = solver.evaluate(spokes(), whole(0, 1, 2));
    expect([ends, fits]).toStrictEqual([undefined, { budget: true, root: true, wholeEdges: true }]);
  });

  test.each([2 ** 31, 2 ** 32 + 2, 1e300])("takes a limit of %d ends for none", (maxEnds) => {
    const instance = spokes({ model: { ...path, maxEnds } });
    expect(solver.evaluate(instance, whole(0, 1, 2)).isFeasible).toBe(true);
  });

  test.each([
    [trimmed, [0, 1, 1, 1, 1], 6],
    [{ type: "trimmed", skip: 2, k: 1 }, [0, 0, 1, 0, 0], 2],
    [general, [0, 2, 1, 0, 0], 8],
  ])("weighs the costs from the largest down under %j", (objective, lambda, value) => {
    const atHub = solver.evaluate(spokes({ objective }), { nodes: ["hub"] });
    expect(atHub).toMatchObject({ lambda, value });
  });
});

describe("solve", () => {
  // Three ends allow the three short roads. A path takes the two longest, and c walks 1.
  test.each([
    [{ objective: trimmed, model: { ...path, maxEnds: 3 } }, 0, 3],
    [{ objective: trimmed, model: path }, 1, 2],
    [{ objective: trimmed, model: { ...path, discrete: true } }, 1, 2],
    [{ objective: general, model: path }, 2, 2],
  ])("proves %j", (changes, value, ends) => {
    const result = solver.solve(spokes(changes));
    expect(result).toMatchObject({ status: "optimal", value: near(value), ends });
    expect(solver.evaluate(spokes(changes), result.facility).isFeasible).toBe(true);
  });

  test("keeps the certificate of a free optimum that has few enough ends", () => {
    const result = solver.solve(spokes({ model: { ...path, budget: 0 } }));
    expect(result).toMatchObject({ status: "optimal", value: near(26), ends: 0 });
    expect(result.certificate.mu).toHaveLength(5);
  });

  test.each([
    [
      { type: "trimmed", skip: 0, k: 2 },
      { type: "k-centrum", k: 2 },
    ],
    [
      { type: "general", lambda: [3, 2, 2] },
      { type: "custom", lambda: [3, 2, 2] },
    ],
  ])("gives %j, which does not rise, the route of %j", (objective, twin) => {
    const { method, value, certificate } = solver.solve(spokes({ objective: twin }));
    expect(lambdaRises(objective)).toBe(false);
    expect(solver.solve(spokes({ objective }))).toMatchObject({ method, value, certificate });
  });

  test.each([
    [{ model: path }, /ends/],
    [{ objective: trimmed }, /λ|lambda/],
    [{ objective: general }, /λ|lambda/],
  ])("the paper's methods refuse %j, and say why", (changes, message) => {
    const error = errorOf(() => solver.solve(spokes(changes), { method: "paper-lp" }));
    expect([error.code, error.message]).toEqual([
      "method-not-applicable",
      expect.stringMatching(message),
    ]);
  });
});

describe.each([trimmed, general])("a path under %j", (objective) => {
  const instance = spokes({ objective, model: path });
  const evaluation = solver.evaluate(instance, whole(0, 1));

  test("has a λ that rises", () => {
    expect(lambdaRises(objective)).toBe(true);
  });

  test("comes back from a link", () => {
    expect(decodeLink(encodeLink(instance)).instance).toEqual(instance);
  });

  test.each([writeInstance, writeGraphml, writeGeoJson])("comes back from %o", async (write) => {
    const outcome = await importNetwork([{ name: "saved", content: write(instance, evaluation) }]);
    expect(outcome.instance).toEqual(instance);
  });

  test("is exported with its ends, and with the weight of each rank", () => {
    expect(JSON.parse(writeGeoJson(instance, evaluation)).features.at(-1).properties.ends).toBe(2);
    expect(writeGraphml(instance, evaluation)).toContain('<data key="graph_ends">2</data>');
    expect(writeNodeCsv(instance, evaluation)).toMatch(/,rank,lambda\r\n.*\nfarm,.*,20,1,0\r\n/s);
  });
});

test.each([{ keepCycles: true }, { spanningTree: "minimum" }])(
  "the importer's %j keeps the limit and λ",
  async (options) => {
    const content = JSON.stringify(ring({ cycles: undefined, objective: general, model: path }));
    const { instance } = await importNetwork([{ name: "ring.json", content }], options);
    expect(instance).toMatchObject({ objective: general, model: path });
  },
);
