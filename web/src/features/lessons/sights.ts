import type { Sight } from "../../state/stage.ts";
import type { Part, Step } from "./types.ts";

/** A scene has these only if its step is about them. */
const TELLING_PARTS: Partial<Record<Part, Sight>> = {
  amount: "slider",
  model: "model",
  objective: "objective",
  curve: "curve",
};

/** All that must be on the screen while a step is read. */
export function sightsOf({ scene, task, pointsAt = [] }: Step): Sight[] {
  const revealed = (task.type === "predict" && task.reveal?.show) || [];
  const parts = [...scene.show, ...revealed].flatMap((part) => TELLING_PARTS[part] ?? []);
  const strip: Sight[] = scene.diagram || scene.widget?.type === "steps" ? ["strip"] : [];
  return [...new Set<Sight>(["map", ...pointsAt, ...parts, ...strip])];
}
