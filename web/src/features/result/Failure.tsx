import { Button } from "../../controls/Button.tsx";
import { Message } from "../../controls/Message.tsx";
import { usePlayground } from "../../state/playground.ts";

/** Why the current problem has no answer, with the remedy if there is one. */
export function Failure() {
  const { document, problem, solution, stage } = usePlayground();
  const failure = solution.failure.value;
  if (!failure) return null;
  const model = problem.model.value;
  const canChange = failure.code === "method-not-applicable" && stage.allows("model");
  const hasBeta = model.type === "strategic" && Boolean(model.beta);
  const remedy = model.discrete
    ? hasBeta && document.network.value.hasCycles && "Drop β"
    : "Switch to discrete";
  return (
    <Message title="This problem was not solved" message={failure.message}>
      {failure.crashed && <Button label="Try again" onClick={solution.retry} />}
      {canChange && remedy && (
        <Button label={remedy} onClick={() => problem.chooseModel(model.type, true)} />
      )}
    </Message>
  );
}
