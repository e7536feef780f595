import { useState } from "preact/hooks";
import { Button } from "../controls/Button.tsx";
import { copyLink } from "../links/clipboard.ts";
import { linkTo } from "../links/page-link.ts";
import { usePlayground } from "../state/playground.ts";
import type { Attempt, History } from "./attempt.ts";

const MOST_NAME_CHARACTERS = 80;

const HISTORIES: Readonly<Record<History, string>> = {
  blind: "No comparison with the optimum is recorded.",
  compared: "Drawn before a comparison with the optimum.",
  revised: "Changed after a comparison with the optimum.",
};

/** The name and the link. */
export function HandIn({ attempt }: { attempt: Attempt }) {
  const { document, notice } = usePlayground();
  const snapshot = document.snapshot.value;
  const { name = "", named } = snapshot.view;
  const [copied, setCopied] = useState<typeof snapshot>();
  const isDrawn = attempt.sketch.ends.length > 0;
  const needsName = named === "1";
  const lacksName = needsName && name.trim() === "";
  const label = `Your name (${needsName ? "required" : "optional"})`;

  async function copy(): Promise<void> {
    const link = () => linkTo(document.snapshot.peek(), { handin: "1" });
    if (await copyLink(link, notice)) setCopied(snapshot);
  }

  return (
    <div class="hand-in">
      <span class="field">
        <input
          type="text"
          aria-label={label}
          aria-required={needsName}
          placeholder={label}
          autocomplete="name"
          maxLength={MOST_NAME_CHARACTERS}
          value={name}
          onInput={({ currentTarget }) =>
            document.setView({ name: currentTarget.value || undefined })
          }
        />
      </span>
      <Button
        icon={copied === snapshot ? "check" : "link"}
        label={copied === snapshot ? "Copied" : "Copy to hand in"}
        disabled={!isDrawn || lacksName}
        onClick={copy}
      />
      {isDrawn && (
        <p class="sketch-panel__note" data-testid="attempt-history">
          {HISTORIES[attempt.history]}{" "}
          {lacksName ? "Give your name to hand in." : "The link says so."}
        </p>
      )}
    </div>
  );
}

/** Whose result it is, and what its link can and cannot vouch for. */
export function Sender({ attempt, knowsProblem }: { attempt: Attempt; knowsProblem: boolean }) {
  const name = usePlayground().document.view.value.name?.trim();
  return (
    <div class="sender">
      <h3 data-testid="sender">
        {name ? (
          <>
            Handed in by <bdi>{name}</bdi>
          </>
        ) : (
          "Handed in without a name"
        )}
      </h3>
      <p class="sketch-panel__note" data-testid="attempt-history">
        {HISTORIES[attempt.history]}
        {attempt.history !== "revised" && " A link cannot tell what was seen elsewhere."}
        {!knowsProblem && " This one does not record the problem that was set, so check it."}
      </p>
    </div>
  );
}
