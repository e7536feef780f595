import { Check, type CheckProps } from "../../controls/Check.tsx";
// Small pieces that the inspector and the extensions share.

import type { ComponentChildren } from "preact";
import { hasCycles } from "trunkline";
import { hasExtendedDemand } from "../../problem/extensions.ts";
import { usePlayground } from "../../state/playground.ts";
import { useEditing } from "./editing.ts";

export function Named({ name, children }: { name: string; children: ComponentChildren }) {
  return (
    <>
      <span class="edit-name">{name}</span>
      {children}
    </>
  );
}

export const Term = ({ children }: { children: string }) => (
  <span class="edit-term">{children}</span>
);

export function TermCheck({ name, term, ...check }: CheckProps & { name: string; term: string }) {
  return (
    <Check {...check}>
      {name} <Term>{`· ${term}`}</Term>
    </Check>
  );
}

export function LastRefusal() {
  const refusal = useEditing().refusal.value;
  return refusal ? (
    <p class="edit-refusal" role="alert">
      {refusal}
    </p>
  ) : null;
}

export function LastNote() {
  const note = useEditing().note.value;
  return note ? (
    <p class="hint" role="status" data-testid="edit-note">
      {note}
    </p>
  ) : null;
}

/** Shown while a continuous model has cycles or an extension that only discrete ones take. */
export function DiscreteOffer() {
  const { instance, edit } = usePlayground().document;
  const { model } = instance.value;
  const hasBeta = model.type === "strategic" && Boolean(model.beta);
  if (
    model.discrete ||
    !(hasBeta || hasExtendedDemand(instance.value) || hasCycles(instance.value))
  )
    return null;
  return (
    <p class="hint" role="status">
      This needs a line of whole edges.{" "}
      <button
        type="button"
        class="text-button"
        onClick={() => edit({ model: { ...model, discrete: true } })}
      >
        Use whole edges · discrete
      </button>
    </p>
  );
}
