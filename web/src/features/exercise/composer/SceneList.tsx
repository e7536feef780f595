import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../../controls/Button.tsx";
import { MOST_TITLE_CHARACTERS, type Scene, titleOf } from "../../../exercises/scene.ts";
import { problemName } from "../../../problem/problem-name.ts";
import type { Composing } from "./use-composer.ts";
import "./SceneList.css";

/** Chooses what the form shows, and orders the sequence. */
export function SceneList({ composing }: { composing: Composing }) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const { sequence, onScreen, index, choose } = composing;
  const { scenes } = sequence;
  const mayLoseFocus = useRef(false);
  /** For a button that goes or is disabled by its own action, and would drop the focus. */
  function thenFocusChosen(action: () => void): void {
    mayLoseFocus.current = true;
    action();
  }
  useLayoutEffect(() => {
    if (mayLoseFocus.current && !document.activeElement?.matches("dialog :enabled"))
      list.current?.querySelector<HTMLElement>("[aria-current=true]")?.focus();
    mayLoseFocus.current = false;
  });
  return (
    <div class="composer__list" ref={list}>
      <h3>On the screen</h3>
      <Entry scene={onScreen} isChosen={index === undefined} onChoose={() => choose(undefined)} />
      <Button icon="plus" label="Add to the sequence" onClick={composing.add} />

      <h3 class="composer__divider">
        <label for={id}>Sequence</label>
        {scenes.length > 0 && (
          <button
            type="button"
            class="text-button"
            onClick={() => thenFocusChosen(composing.clear)}
          >
            Clear
          </button>
        )}
      </h3>
      <input
        id={id}
        aria-label="Sequence title"
        placeholder="Its title"
        maxLength={MOST_TITLE_CHARACTERS}
        value={sequence.title}
        onInput={({ currentTarget }) => composing.rename(currentTarget.value)}
      />
      {scenes.length === 0 ? (
        <p class="composer__hint">
          Add a scene, close this dialog, change the problem and add the next. The draft is kept,
          and one link plays it all.
        </p>
      ) : (
        <>
          <ol aria-label="Scenes">
            {scenes.map((scene, at) => (
              <li key={at}>
                <Entry
                  scene={scene}
                  number={at + 1}
                  isChosen={at === index}
                  onChoose={() => choose(at)}
                />
              </li>
            ))}
          </ol>
          {index !== undefined && (
            <div class="composer__order">
              <Button
                label="Earlier"
                disabled={index === 0}
                onClick={() => thenFocusChosen(() => composing.move(index, index - 1))}
              />
              <Button
                label="Later"
                disabled={index === scenes.length - 1}
                onClick={() => thenFocusChosen(() => composing.move(index, index + 1))}
              />
              <Button
                kind="icon"
                icon="trash"
                label="Remove scene"
                onClick={() => thenFocusChosen(() => composing.remove(index))}
              />
            </div>
          )}
        </>
      )}
    </div>
  );
}

interface EntryProps {
  scene: Scene;
  number?: number;
  isChosen: boolean;
  onChoose(): void;
}

function Entry({ scene, number, isChosen, onChoose }: EntryProps) {
  return (
    <button type="button" class="composer__entry" aria-current={isChosen} onClick={onChoose}>
      <strong>
        {number && `${number}. `}
        {titleOf(scene)}
      </strong>{" "}
      <span>{problemName(scene.instance)}</span>
    </button>
  );
}
