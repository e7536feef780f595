import { useEffect, useId, useState } from "preact/hooks";
import type { Applicability, Method } from "trunkline";
import { Dialog } from "../../controls/Dialog.tsx";
import { METHOD_NAMES, METHODS } from "../../problem/methods.ts";
import { usePlayground } from "../../state/playground.ts";
import { solverClient } from "../../workers/clients.ts";
import "./MethodDialog.css";

const EXPLANATIONS: Readonly<Record<Method, string>> = {
  auto: "Picks the quickest exact algorithm for the problem at hand.",
  "paper-lp":
    "One linear program for each root, then a search inside each edge. Sections 3 to 4.2.",
  "paper-submodular": "Minimises a submodular function of the edges built. Sections 4.3 and 4.4.",
  "paper-dp": "Fills tables from the leaves up, for λ with two values. Sections 5.3 and 5.4.",
};

export function MethodDialog({ onClose }: { onClose(): void }) {
  const { document, problem } = usePlayground();
  const group = useId();
  const [verdicts, setVerdicts] = useState<readonly Applicability[]>();
  const instance = document.instance.value;
  // A worker of its own, as the live solve's may be busy for long.
  const [client] = useState(solverClient);
  useEffect(() => () => client.close(), [client]);
  useEffect(() => {
    client.request("methods", [instance], (report) =>
      setVerdicts(report.type === "failed" ? [] : report.value),
    );
  }, [client, instance]);

  return (
    <Dialog title="Method" onClose={onClose}>
      <p>
        All find the same optimal value. The last three are those of Puerto and Tamir (2005), for
        small trees, a line of any shape and a λ that never rises.
      </p>
      <div class="methods" role="radiogroup" aria-label="Method" aria-busy={!verdicts}>
        {METHODS.map((method) => {
          const verdict = verdicts?.find((other) => other.method === method);
          const reason = verdict && !verdict.applies ? verdict.reason : undefined;
          return (
            <label key={method}>
              <input
                type="radio"
                name={group}
                checked={method === problem.method.value}
                disabled={reason !== undefined && method !== "auto"}
                onChange={() => problem.chooseMethod(method)}
              />
              <span class="methods__name">
                {METHOD_NAMES[method]} <span class="method__term">· {method}</span>
              </span>{" "}
              <span>{EXPLANATIONS[method]}</span>{" "}
              {reason && <span class="methods__reason">{reason}</span>}
            </label>
          );
        })}
      </div>
    </Dialog>
  );
}
