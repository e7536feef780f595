import { useState } from "preact/hooks";
import { Button } from "../controls/Button.tsx";
import { copyLink } from "../links/clipboard.ts";
import { linkTo } from "../links/page-link.ts";
import { usePlayground } from "../state/playground.ts";
import type { Attempt, History } from "./attempt.ts";

const MOST_NAME_CHARACTERS = 80;

const HISTORIES: Readonly<Record<History, string>> = {
  blind: "The optimum has not been revealed.",
  compared: "Drawn before the optimum was revealed.",
  revised: "Changed after the optimum was revealed.",
};

/** The name and the link. Whoever opens the link reads the same here. */
export function HandIn({ attempt }: { attempt: Attempt }) {
  const { document, notice } = usePlayground();
  const snapshot = document.snapshot.value;
  const [copied, setCopied] = useState<typeof snapshot>();
  const isDrawn = attempt.sketch.ends.length > 0;

  async function copy(): Promise<void> {
    if (await copyLink(() => linkTo(document.snapshot.peek()), notice)) setCopied(snapshot);
  }

  return (
    <div class="hand-in">
      <span class="field">
        <input
          type="text"
          aria-label="Your name (optional)"
          placeholder="Your name (optional)"
          autocomplete="name"
          maxLength={MOST_NAME_CHARACTERS}
          value={snapshot.view.name ?? ""}
          onInput={({ currentTarget }) =>
            document.setView({ name: currentTarget.value || undefined })
          }
        />
      </span>
      <Button
        icon={copied === snapshot ? "check" : "link"}
        label={copied === snapshot ? "Copied" : "Copy to hand in"}
        disabled={!isDrawn}
        onClick={copy}
      />
      {isDrawn && (
        <p class="sketch-panel__note" data-testid="attempt-history">
          {HISTORIES[attempt.history]} The link says so.
        </p>
      )}
    </div>
  );
}
