import { useId } from "preact/hooks";
import { formatCount } from "../../../basics/format.ts";
import {
  type Access,
  accessTo,
  hidesOptimum,
  MOST_PROMPT_CHARACTERS,
  MOST_TITLE_CHARACTERS,
  type Scene,
  titleOf,
  withAccess,
  withLocks,
} from "../../../exercises/scene.ts";
import type { View } from "../../../state/document.ts";
import { PROBLEM_CONTROLS } from "../../../state/locks.ts";
import { CONTROLS } from "../../../state/stage.ts";
import "../../../controls/Choice.css";
import "./SceneForm.css";

interface Props {
  scene: Scene;
  onChange(view: View): void;
}

const ACCESSES = ["open", "lock", "hide"] as const;
const ACCESS_NAMES: Readonly<Record<Access, string>> = { open: "Free", lock: "Lock", hide: "Hide" };
const SETTERS = CONTROLS.filter(({ canLock }) => canLock);
const DISPLAYS = CONTROLS.filter(({ canLock }) => !canLock);

/** The challenge hides the optimum itself, until the student asks to compare. */
const withChallenge = (view: View, isOn: boolean): View =>
  isOn
    ? withLocks({ ...view, challenge: "1", conceal: "" }, PROBLEM_CONTROLS)
    : { ...view, challenge: "", conceal: "1", compare: "", named: "" };

/** The examples, or an import, could show the same problem with its optimum. */
const withCompare = (view: View, isOn: boolean): View =>
  isOn ? { ...view, compare: "" } : withLocks({ ...view, compare: "0" }, ["library"]);

/** A scene's texts, and what students may see and change in it. */
export function SceneForm({ scene, onChange }: Props) {
  const id = useId();
  const { view } = scene;
  const { task = "", prompt = "" } = view;
  const set = (key: string, value: string) => onChange({ ...view, [key]: value });
  const setAll = (access: Access) =>
    onChange(SETTERS.reduce((next, control) => withAccess(next, control.id, access), view));
  return (
    <>
      <div class="composer__field">
        <label for={`${id}-title`}>Title</label>
        <input
          id={`${id}-title`}
          dir="auto"
          maxLength={MOST_TITLE_CHARACTERS}
          placeholder={titleOf(scene)}
          value={task}
          onInput={({ currentTarget }) => set("task", currentTarget.value)}
        />
      </div>
      <div class="composer__field">
        <label for={`${id}-prompt`}>Prompt</label>
        <textarea
          id={`${id}-prompt`}
          dir="auto"
          rows={4}
          maxLength={MOST_PROMPT_CHARACTERS}
          placeholder="What should students find out?"
          aria-describedby={`${id}-hint`}
          value={prompt}
          onInput={({ currentTarget }) => set("prompt", currentTarget.value)}
        />
        <p class="composer__hint" id={`${id}-hint`}>
          Plain text. A formula goes between dollars: $\lambda_1$.
          {prompt.length > 0.9 * MOST_PROMPT_CHARACTERS &&
            ` ${formatCount(prompt.length)} of at most ${formatCount(MOST_PROMPT_CHARACTERS)} characters.`}
        </p>
      </div>

      <div class="composer__checks">
        <Check
          label="Hide the optimum"
          isOn={hidesOptimum(view)}
          disabled={Boolean(view.challenge)}
          onChange={(isOn) => set("conceal", isOn ? "1" : "")}
        />
        <Check
          label="Challenge: build a line, then compare"
          isOn={Boolean(view.challenge)}
          onChange={(isOn) => onChange(withChallenge(view, isOn))}
        />
        {view.challenge && (
          <>
            <Check
              label="Allow Compare"
              isOn={view.compare !== "0"}
              onChange={(isOn) => onChange(withCompare(view, isOn))}
            />
            <Check
              label="Require a name"
              isOn={view.named === "1"}
              onChange={(isOn) => set("named", isOn ? "1" : "")}
            />
            {PROBLEM_CONTROLS.some((control) => accessTo(view, control) === "open") && (
              <p class="composer__hint">
                Students can change the problem. A hand-in says so if they do.
              </p>
            )}
          </>
        )}
      </div>

      <div class="composer__controls">
        <div class="composer__access">
          <h3>Controls</h3>
          {ACCESSES.map((access) => (
            <button key={access} type="button" class="text-button" onClick={() => setAll(access)}>
              {ACCESS_NAMES[access]} all
            </button>
          ))}
        </div>
        {SETTERS.map((control) => (
          <div
            key={control.id}
            class="composer__access"
            role="radiogroup"
            aria-label={control.name}
          >
            {control.name}
            {ACCESSES.map((access) => (
              <label key={access} class="choice">
                <input
                  type="radio"
                  name={`${id}-${control.id}`}
                  checked={accessTo(view, control.id) === access}
                  onChange={() => onChange(withAccess(view, control.id, access))}
                />
                <span class="choice__name">{ACCESS_NAMES[access]}</span>
              </label>
            ))}
          </div>
        ))}
      </div>

      <fieldset class="composer__checks">
        <legend>Results shown</legend>
        {DISPLAYS.map((control) => (
          <Check
            key={control.id}
            label={control.name}
            isOn={accessTo(view, control.id) !== "hide"}
            onChange={(isOn) => onChange(withAccess(view, control.id, isOn ? "open" : "hide"))}
          />
        ))}
      </fieldset>
    </>
  );
}

interface CheckProps {
  label: string;
  isOn: boolean;
  disabled?: boolean;
  onChange(isOn: boolean): void;
}

function Check({ label, isOn, disabled, onChange }: CheckProps) {
  return (
    <label>
      <input
        type="checkbox"
        checked={isOn}
        disabled={disabled}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}
