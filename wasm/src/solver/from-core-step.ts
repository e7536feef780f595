import { idOf } from "../instance/references.js";
import type { Instance } from "../instance/types.js";
import type { CoreFacility, CoreStep } from "./core-types.js";
import { fromCoreFacility, plain, segmentsOf } from "./from-core-parts.js";
import type { Step } from "./trace-types.js";

export function fromCoreStep(step: CoreStep, instance: Instance): Step {
  const facility = (inCore: CoreFacility) => fromCoreFacility(inCore, instance);
  switch (step.type) {
    case "point":
    case "subedge":
      return { ...step, facility: facility(step.facility) };
    case "root":
    case "submodular":
      return { ...step, node: idOf(step.node, instance), facility: facility(step.facility) };
    case "lp":
      return {
        ...step,
        root: facility(step.root),
        pieces: segmentsOf(step.pieces),
        costs: plain(step.costs),
        ranks: plain(step.ranks),
        thresholds: plain(step.thresholds),
        repaired: facility(step.repaired),
      };
    case "dominating-set":
      return { ...step, points: segmentsOf(step.points) };
    case "table":
      return {
        ...step,
        children: plain(step.children),
        place: facility(step.place),
        critical: idOf(step.critical, instance),
        g: plain(step.g),
        gPlus: plain(step.gPlus),
        firstShares: plain(step.firstShares),
        buildsEdge: plain(step.buildsEdge).map(Boolean),
      };
    case "branch": {
      const { branch, found, ...figures } = step;
      return {
        ...figures,
        branch: "node" in branch ? { ...branch, node: idOf(branch.node, instance) } : branch,
        ...(found && { found: facility(found) }),
      };
    }
    case "demand":
      return { ...step, demands: plain(step.demands) };
  }
}
