import loadHighs from "highs";
import { expect } from "vitest";

const highs = await loadHighs();

/** The optimum of a model in the CPLEX format. */
export function highsOptimum(text) {
  const [, advice = 0] = /user_objective_scale = (-?\d+)/.exec(text) ?? [];
  return highs.withModel((model) => {
    model.options.set({
      output_flag: false,
      user_objective_scale: Number(advice),
      // As the manual says: by default a coefficient of 1e20 is read as infinite.
      infinite_cost: 1e300,
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      mip_feasibility_tolerance: 1e-9,
    });
    model.readModel({ format: "lp", data: text });
    model.run();
    expect(model.getModelStatus(), text).toBe(highs.constants.modelStatus.optimal);
    return model.getObjectiveValue();
  });
}
