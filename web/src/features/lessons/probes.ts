import type { Instance } from "trunkline";
import type { Ask } from "../../state/query.ts";
import { type Figures, figuresOf, type Priced } from "./figures.ts";
import type { Probe, Step } from "./types.ts";

/** What the solver says about a step, whatever the student does. */
export interface Facts {
  readonly priced: Readonly<Record<string, Priced>>;
  readonly figures: Figures;
}

export function pricedAs(name: string, priced: Facts["priced"]): Priced {
  const found = priced[name];
  if (!found) throw new RangeError(`The step has no probe named ${name}.`);
  return found;
}

async function answer(
  scene: Instance,
  probe: Probe,
  earlier: Facts["priced"],
  ask: Ask,
): Promise<Priced> {
  const {
    method = "auto",
    facility,
    lineOf,
    union,
    intersection,
    pieces,
    repaired,
    ...variant
  } = probe;
  const instance = { ...scene, ...variant };
  const facilityOf = (name: string) => pricedAs(name, earlier).evaluation.facility;
  const pair = union ?? intersection;
  const built = pieces ?? repaired;

  if (built) {
    const repair = await ask("repair", instance, { built: [...built] });
    const connected = await ask("evaluate", instance, repair.facility);
    if (repaired) return { instance, evaluation: connected };
    // `evaluate` refuses loose pieces, so only their place and their costs are their own.
    const { transportCost, costs } = repair;
    const evaluation = {
      ...connected,
      value: transportCost,
      transportCost,
      facility: { nodes: [], segments: repair.pieces },
      customers: { ...connected.customers, costs },
    };
    return { instance, evaluation };
  }
  const given = pair
    ? await ask(
        union ? "union" : "intersection",
        instance,
        facilityOf(pair[0]),
        facilityOf(pair[1]),
      )
    : lineOf
      ? facilityOf(lineOf)
      : facility;
  const evaluation = given
    ? await ask("evaluate", instance, given)
    : await ask("solve", instance, { method, trace: true });
  return { instance, evaluation };
}

/** Asks the solver each of a step's probes in turn. */
export async function investigate({ scene, probes }: Step, ask: Ask): Promise<Facts> {
  const priced: Record<string, Priced> = {};
  const figures = {};
  for (const [name, probe] of Object.entries({ start: {}, ...probes })) {
    const found = await answer(scene.instance, probe, priced, ask);
    priced[name] = found;
    Object.assign(figures, figuresOf(name, found));
  }
  return { priced, figures };
}
