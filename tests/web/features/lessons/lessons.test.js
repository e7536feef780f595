import temml from "temml";
import { createSolver } from "trunkline";
import { describe, expect, test } from "vitest";
import { LESSONS, sourceOf } from "../../../../web/src/features/lessons/catalogue.ts";
import {
  allHold,
  canQuote,
  quote,
  truthOf,
} from "../../../../web/src/features/lessons/conditions.ts";
import {
  profileFigures,
  profileOf,
  valleysOf,
} from "../../../../web/src/features/lessons/diagrams/profile.ts";
import { figuresOf } from "../../../../web/src/features/lessons/figures.ts";
import { fillFormula, spansOf } from "../../../../web/src/features/lessons/markup.ts";
import { nameOf, placeBeside, placeNamed } from "../../../../web/src/features/lessons/place.ts";
import { investigate } from "../../../../web/src/features/lessons/probes.ts";

const solver = await createSolver();
const ask = async (call, ...args) => solver[call](...args);

const solved = (instance) => figuresOf("now", { instance, evaluation: solver.solve(instance) });

/** The figures that the step's widget reports for these facilities. */
function drawn({ instance, widget }, [a, b]) {
  const facilities =
    widget.type === "subtrees"
      ? {
          a,
          b,
          union: solver.union(instance, a, b),
          intersection: solver.intersection(instance, a, b),
        }
      : { mine: a };
  const figures = Object.entries(facilities).map(([owner, facility]) =>
    figuresOf(owner, { instance, evaluation: solver.evaluate(instance, facility) }),
  );
  return Object.assign({}, ...figures);
}

/** The figures as the step opens, and after "Show me". */
async function play(step) {
  const { scene, task } = step;
  const { instance, widget } = scene;
  const { figures, priced } = await investigate(step, ask);
  const { variant, draw } = task.showMe ?? {};
  const before = { ...figures, ...solved(instance) };
  const after = { ...figures, ...solved({ ...instance, ...variant }) };
  if (scene.hasProfile) {
    Object.assign(before, profileFigures(await profileOf(instance, ask)));
    Object.assign(after, profileFigures(await profileOf({ ...instance, ...variant }, ask)));
  }
  if (widget?.type === "point") Object.assign(before, drawn(scene, [{ nodes: [widget.start] }]));
  if (draw)
    Object.assign(
      after,
      drawn(
        scene,
        draw.map((name) => priced[name].evaluation.facility),
      ),
    );
  if (widget?.type === "steps") {
    const { trace } = solver.solve(instance, { method: widget.method, trace: true });
    before["replay.left"] = trace.steps.length - 1;
    after["replay.left"] = 0;
  }
  return { before, after, priced };
}

/** Fails on a misspelt figure too, which would otherwise pass for a falsehood. */
function verdict(conditions, figures) {
  expect(conditions.filter((condition) => truthOf(condition, figures) === undefined)).toEqual([]);
  return allHold(conditions, figures);
}

function expectReadable(text, figures = {}) {
  expect(canQuote(text, figures), text).toBe(true);
  for (const { kind, source } of spansOf(text)) {
    if (kind === "formula" || kind === "display") {
      const formula = fillFormula(source, (figure) => quote(figure, figures));
      expect(temml.renderToString(formula, { throwOnError: true })).toContain("<math");
    } else if (kind !== "figure") {
      const uncited = source.replace(
        /(Theorems?|Proposition|[Ll]esson) [\d.]+( to [\d.]+)?|\(\d{4}\)/g,
        "",
      );
      expect(uncited, "a typed number or a stray mark").not.toMatch(/[\d${}*]/);
    }
  }
}

describe.each(LESSONS)("$id", (lesson) => {
  test("has four to six steps, a section and a summary", () => {
    expect([4, 5, 6]).toContain(lesson.steps.length);
    expect(sourceOf(lesson)).toMatch(
      ["cycles", "paths", "rising"].includes(lesson.id) ? /^beyond/ : /^§ [1-5]/,
    );
    for (const text of lesson.takeaways) expectReadable(text);
  });

  test.each(lesson.steps)("$title", async (step) => {
    const { scene, task, text, claims = [] } = step;
    const { before, after, priced } = await play(step);
    expect(priced.start.evaluation.status).toBe("optimal");
    for (const words of [...text, task.ask]) expectReadable(words, before);
    expectReadable(task.explanation, after);
    for (const { question, text } of step.why ?? []) {
      for (const words of [question, ...text]) expectReadable(words, before);
    }
    for (const claim of claims) expect(truthOf(claim, after), claim).toBe(true);
    for (const substitute of [scene.substitute, task.reveal?.substitute].filter(Boolean)) {
      expect(priced).toHaveProperty(substitute.probe);
    }

    if (task.type === "predict") {
      expect(task.choices.filter(({ isRight }) => isRight)).toHaveLength(1);
      for (const { text, response, asserts, isRight = false } of task.choices) {
        expect(verdict(asserts, before), text).toBe(isRight);
        expectReadable(`${text} ${response}`, before);
      }
      // What is revealed is what the texts speak of.
      const revealed = solver.solve({ ...scene.instance, ...task.reveal?.variant });
      const optima = Object.values(priced).filter(({ evaluation }) => evaluation.status);
      expect(optima.map(({ evaluation }) => evaluation.value)).toContain(revealed.value);
    } else {
      expect(allHold(task.until, before), "met at the start").toBe(false);
      expect(verdict(task.until, after), "met by Show me").toBe(true);
      expectReadable(task.hint, before);
      for (const { when, text } of task.remarks) {
        verdict(when, after);
        expectReadable(text, after);
      }
    }
  });
});

test("the profile of the road has the valleys worked out by hand", async () => {
  const { instance } = placeNamed("rising").lesson.steps[1].scene;
  const valleys = async (changes) => valleysOf(await profileOf({ ...instance, ...changes }, ask));
  const budget = (budget) => ({ model: { type: "tactical", budget } });
  // Without Town, Mill costs 9 + 6 + 9. Without Farm, Town costs 18 + 6 + 3.
  expect(await valleys()).toEqual([
    { at: 3, cost: 24 },
    { at: 9, cost: 27 },
  ]);
  expect((await valleys(budget(2))).at(-1)).toEqual({ at: 8, cost: 17 });
  expect(await valleys(budget(20))).toEqual([{ at: 6, cost: 0 }]);
  expect(await valleys({ objective: { type: "median" } })).toEqual([{ at: 6, cost: 51 }]);
  expect(await valleys({ objective: { type: "general", lambda: [0] } })).toHaveLength(1);
});

test.each(["fairness.3", "fairness.4"])("%s takes no λ that rises for an answer", async (name) => {
  const { lesson, index } = placeNamed(name);
  const step = lesson.steps[index];
  const { instance } = step.scene;
  const { after } = await play(step);
  const lambda = solver.solve({ ...instance, ...step.task.showMe.variant }).lambda;
  const objective = { type: "general", lambda: lambda.with(-1, 1.01 * lambda.at(-1)) };
  const figures = { ...after, ...solved({ ...instance, objective }) };
  expect(step.task.until.filter((goal) => !truthOf(goal, figures))).toEqual(["now.convex = 1"]);
  expect(step.task.remarks.find(({ when }) => allHold(when, figures)).text).toMatch(/rises/);
});

test("links name every step, in one chain through all lessons", () => {
  expect(LESSONS.map(({ id }) => id)).toEqual([
    "ordered-median",
    "fairness",
    "budget",
    "price",
    "whole-edges",
    "linear-program",
    "submodularity",
    "dynamic-program",
    "extensions",
    "cycles",
    "paths",
    "rising",
  ]);
  const chain = [];
  for (let place = placeNamed("ordered-median"); place; place = placeBeside(place, 1)) {
    expect(placeNamed(nameOf(place))).toEqual(place);
    expect(placeBeside(place, -1)).toEqual(chain.at(-1));
    chain.push(place);
  }
  expect(chain).toHaveLength(LESSONS.flatMap(({ steps }) => steps).length + LESSONS.length);
  for (const name of ["", "nothing.1", "budget.0", "budget.9", "budget.1.5", "budget.x"]) {
    expect(placeNamed(name), name).toBeUndefined();
  }
});

test("conditions forgive rounding, and nothing more", () => {
  const figures = { "a.x": 0.1, "a.y": 0.2, "a.name": "Mill" };
  expect(truthOf("a.x + a.y = 0.3", figures)).toBe(true);
  expect(truthOf("a.x + a.y > 0.3", figures)).toBe(false);
  expect(truthOf("a.x + a.y < 0.30001", figures)).toBe(true);
  expect(truthOf("a.z ≠ 1", figures)).toBeUndefined();
  expect(quote("a.x + a.y - 0.3", figures)).toBe("0");
  expect(quote("a.name", figures)).toBe("Mill");
});
