import type { Instance } from "../instance/types.js";
import type { CoreCurve, CoreEvaluation, CoreRepair, CoreResult } from "./core-types.js";
import { fromCoreFacility, plain, segmentsOf } from "./from-core-parts.js";
import { fromCoreStep } from "./from-core-step.js";
import type { Curve, Evaluation, Repair, Result } from "./types.js";

export function fromCoreEvaluation(evaluation: CoreEvaluation, instance: Instance): Evaluation {
  const { facility, customers, lambda, ways, ends, ...figures } = evaluation;
  return {
    ...figures,
    // Programs that know nothing of ends may compare whole results.
    ...(instance.model.maxEnds !== undefined && { ends }),
    facility: fromCoreFacility(facility, instance),
    customers: {
      distances: plain(customers.distances),
      costs: plain(customers.costs),
      order: plain(customers.order),
    },
    lambda: plain(lambda),
    ...(ways && { ways: plain(ways) }),
  };
}

export function fromCoreResult(result: CoreResult, instance: Instance): Result {
  const { status, lowerBound, method, certificate, statistics, trace, ...evaluation } = result;
  return {
    status,
    lowerBound,
    method,
    ...fromCoreEvaluation(evaluation, instance),
    ...(certificate && { certificate: { mu: plain(certificate.mu), alpha: certificate.alpha } }),
    statistics,
    ...(trace && {
      trace: { ...trace, steps: trace.steps.map((step) => fromCoreStep(step, instance)) },
    }),
  };
}

export function fromCoreCurve(curve: CoreCurve, instance: Instance): Curve {
  const points = curve.points.map(({ facility, ...figures }) => ({
    ...figures,
    ...(facility && { facility: fromCoreFacility(facility, instance) }),
  }));
  return { ...curve, points };
}

export function fromCoreRepair(repair: CoreRepair, instance: Instance): Repair {
  return {
    pieces: segmentsOf(repair.pieces),
    costs: plain(repair.costs),
    transportCost: repair.transportCost,
    facility: fromCoreFacility(repair.facility, instance),
  };
}
