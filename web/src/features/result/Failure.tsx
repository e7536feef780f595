import { Button } from "../../controls/Button.tsx";
import { Message } from "../../controls/Message.tsx";
import { usePlayground } from "../../state/playground.ts";

/** Why the current problem has no answer, with the remedy if there is one. */
export function Failure() {
  const { problem, solution, stage } = usePlayground();
  const failure = solution.failure.value;
  if (!failure) return null;
  const { type, discrete } = problem.model.value;
  return (
    <Message title="This problem was not solved" message={failure.message}>
      {failure.crashed && <Button label="Try again" onClick={solution.retry} />}
      {failure.code === "method-not-applicable" && !discrete && stage.allows("model") && (
        <Button label="Switch to discrete" onClick={() => problem.chooseModel(type, true)} />
      )}
    </Message>
  );
}
