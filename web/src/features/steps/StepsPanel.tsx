import { useId } from "preact/hooks";
import { hasCycles, type Instance, type Method } from "trunkline";
import { Choice } from "../../controls/Choice.tsx";
import { isConvex } from "../../problem/convexity.ts";
import { METHOD_NAMES, METHODS, methodNamed } from "../../problem/methods.ts";
import { Replay } from "../../replay/Replay.tsx";
import { GuidePanel } from "../../stage/GuidePanel.tsx";
import { usePlayground } from "../../state/playground.ts";
import { RunAll } from "./RunAll.tsx";
import "./StepsPanel.css";

const SHORT_NAMES: Readonly<Record<Method, readonly [name: string, term: string]>> = {
  auto: ["Fastest", "auto"],
  "paper-lp": ["LPs", "§ 3, 4.1"],
  "paper-submodular": ["Submodular", "§ 4.3"],
  "paper-dp": ["Tables", "DP, § 5.3"],
};

const TIPS: Readonly<Record<Method, string>> = {
  auto: "Whole edges show branch and bound; partial edges show the certificate.",
  "paper-lp": "Worst few often leaves gaps to repair; with Ramp, all roots and subedges compete.",
  "paper-submodular": "With Worst few, the bound takes many rounds to close.",
  "paper-dp": "Worst few gives full tables; partial edges add the dominating set.",
};

const TREES_ONLY =
  "Only Fastest takes cycles. The paper's three methods rest on there being one path between any two nodes.";

const CONVEX_ONLY =
  "Only Fastest takes a limit on ends or a λ that rises. The paper's three methods rest on convexity.";

function adviceOn(instance: Instance, method: Method): string {
  if (hasCycles(instance)) return TREES_ONLY;
  return isConvex(instance) ? `Tip: ${TIPS[method]}` : CONVEX_ONLY;
}

/** Step-through as an activity. The link keeps the method in `steps`, and `frame` from 1. */
export default function StepsPanel() {
  const { view, setView, steadyInstance } = usePlayground().document;
  const group = useId();
  const method = methodNamed(view.value.steps);
  const frame = Number(view.value.frame);
  return (
    <GuidePanel
      kicker="Step through a method"
      title={method === "auto" ? "The fastest method" : METHOD_NAMES[method]}
      onClose={() => setView({ steps: undefined, frame: undefined })}
    >
      <div class="step-methods" role="radiogroup" aria-label="Method to replay">
        {METHODS.map((other) => (
          <Choice
            key={other}
            group={group}
            name={SHORT_NAMES[other][0]}
            term={SHORT_NAMES[other][1]}
            tip={METHOD_NAMES[other]}
            checked={other === method}
            onChoose={() => setView({ steps: other, frame: undefined })}
          />
        ))}
      </div>
      <Replay
        method={method}
        index={Number.isInteger(frame) && frame > 0 ? frame - 1 : 0}
        onSeek={(index) => setView({ frame: index > 0 ? String(index + 1) : undefined })}
      />
      <RunAll />
      <p class="replay__why">{adviceOn(steadyInstance.value, method)}</p>
    </GuidePanel>
  );
}
