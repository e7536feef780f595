import { Icon } from "../../controls/Icon.tsx";
import { useLazy } from "../../controls/use-lazy.ts";
import { METHOD_NAMES } from "../../problem/methods.ts";
import { usePlayground } from "../../state/playground.ts";
import "./MethodRow.css";

export function MethodRow() {
  const { problem, solution } = usePlayground();
  const { module, open, close } = useLazy(() => import("./MethodDialog.tsx"));
  const method = problem.method.value;
  const refusal = solution.refusal.value;
  return (
    <div class="method">
      <button
        type="button"
        class="method__button"
        aria-haspopup="dialog"
        title={refusal}
        onClick={open}
      >
        <strong>Method</strong>{" "}
        <span aria-live="polite">
          {refusal ? (
            <span class="method__refusal">{method} does not apply, so auto is used</span>
          ) : (
            <>
              {METHOD_NAMES[method]} <span class="method__term">· {method}</span>
            </>
          )}
        </span>
        <Icon name="chevron" />
      </button>
      {module && <module.MethodDialog onClose={close} />}
    </div>
  );
}
