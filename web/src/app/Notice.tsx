import { Button } from "../controls/Button.tsx";
import { Message } from "../controls/Message.tsx";
import { Failure } from "../features/result/Failure.tsx";
import { copyLink } from "../links/clipboard.ts";
import { usePlayground } from "../state/playground.ts";

/** The latest notice, or else a failure that has no result panel to stand in. */
export function Notice() {
  const { notice, solution, stage } = usePlayground();
  if (!notice.value) {
    if (stage.shows("value") || !solution.failure.value) return null;
    return (
      <div class="app__notice">
        <Failure />
      </div>
    );
  }
  const { title, message, tone, link } = notice.value;
  const dismiss = () => {
    notice.value = undefined;
  };
  return (
    <div class="app__notice">
      <Message title={title} message={message} tone={tone}>
        {link && (
          <Button
            kind="icon"
            icon="link"
            label="Copy the faulty link"
            onClick={() => copyLink(() => link, notice)}
          />
        )}
        <Button kind="icon" icon="close" label="Dismiss" onClick={dismiss} />
      </Message>
    </div>
  );
}
