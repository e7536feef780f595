import { useStrip } from "../../../stage/hooks.ts";
import { type Facts, pricedAs } from "../probes.ts";
import type { Diagram } from "../types.ts";
import { Lattice } from "./Lattice.tsx";
import { Layers } from "./Layers.tsx";
import { Level } from "./Level.tsx";
import "./diagrams.css";

interface Props {
  diagram: Diagram;
  facts: Facts;
  /** Until then, a diagram keeps back what would answer the step's question. */
  isAnswered: boolean;
}

/** Draws a step's idea in the place of the charts. */
export function DiagramView({ diagram, facts, isAnswered }: Props) {
  const start = pricedAs("start", facts.priced);
  useStrip(
    <div class="step-sheets diagram" data-testid="step-strip" data-type={diagram.type}>
      {diagram.type === "level" && <Level {...start} />}
      {diagram.type === "layers" && <Layers {...start} showsSums={isAnswered} />}
      {diagram.type === "lattice" && (
        <Lattice
          instance={start.instance}
          root={diagram.root}
          a={pricedAs(diagram.a, facts.priced).evaluation.facility}
          b={pricedAs(diagram.b, facts.priced).evaluation.facility}
        />
      )}
    </div>,
  );
  return null;
}
