import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { item } from "../../basics/arrays.ts";
import { counted, messageOf } from "../../basics/format.ts";
import { download } from "../../browser/download.ts";
import { Button } from "../../controls/Button.tsx";
import { Check } from "../../controls/Check.tsx";
import { Message } from "../../controls/Message.tsx";
import { Select } from "../../controls/Select.tsx";
import { nameOf, titleOf } from "../../exercises/scene.ts";
import { isClassOpen, offeredExercise } from "../../links/class-link.ts";
import { askOnce } from "../../workers/ask-once.ts";
import { filesClient } from "../../workers/clients.ts";
import { gradeList } from "./grade-list.ts";
import type { Mark } from "./judging.ts";
import { BLANK, type Kept, keep, kept, storageTrouble } from "./kept-class.ts";
import { Marks } from "./Marks.tsx";
import { Pictures } from "./Pictures.tsx";
import { Sources } from "./Sources.tsx";
import { useClass } from "./use-class.ts";
import { useIncoming } from "./use-incoming.ts";
import "./ClassView.css";

/** The hand-ins that are there stay, as the exercise may only have been corrected. */
function takeOffer(): void {
  const exercise = offeredExercise.peek();
  offeredExercise.value = undefined;
  if (exercise) keep({ exercise, scene: 0, showsOptimum: false, isProjecting: false });
}

function close(): void {
  isClassOpen.value = false;
}

/** All hand-ins to one exercise: the lecturer's desk, and the pictures for the room. */
export default function ClassView() {
  useLayoutEffect(takeOffer, []);
  const { hidesNames, showsOptimum, pasted, files } = kept.value;
  const { exercise, fault, failure, linkCount, without, judgement, isBusy } = useClass(kept.value);
  const { addFiles, refusals } = useIncoming();
  const [choice, setChoice] = useState<Mark>();
  const [cleared, setCleared] = useState<Kept>();
  const [unsaved, setUnsaved] = useState<string>();
  const pictures = useRef<HTMLElement>(null);

  const scenes = exercise?.scenes ?? [];
  const scene = scenes[kept.value.scene] ? kept.value.scene : 0;
  const marks = useMemo(() => judgement?.marks ?? [], [judgement]);
  const ofScene = useMemo(() => marks.filter((mark) => mark.scene === scene), [marks, scene]);
  const chosen = ofScene.find(({ key, name }) => key === choice?.key && name === choice.name);
  const best = judgement?.bests[scene];
  const isProjecting = kept.value.isProjecting && exercise !== undefined;
  const hasInput = pasted.trim() !== "" || files.length > 0;

  function choose(mark: Mark): void {
    keep({ scene: mark.scene });
    setChoice(mark === chosen ? undefined : mark);
    pictures.current?.scrollIntoView({ block: "nearest" });
  }

  async function saveGrades(): Promise<void> {
    if (!judgement) return;
    try {
      const text = await askOnce(filesClient(), "writeRows", [gradeList(judgement, without)]);
      download("grades.csv", new Blob([text], { type: "text/csv" }));
      setUnsaved(undefined);
    } catch (error) {
      setUnsaved(messageOf(error));
    }
  }

  function clear(): void {
    setCleared(kept.peek());
    keep(BLANK);
  }

  function status(): string {
    if (!hasInput) return "";
    if (linkCount === 0) return "No link to Trunkline is in this.";
    if (!exercise) return `${counted(linkCount, "link")} found. Now give the exercise.`;
    if (!judgement) return "Judging…";
    const found = `${counted(marks.length, "hand-in")} in ${counted(linkCount, "link")}.`;
    if (judgement.isSearching) return `${found} Still looking for the optimum.`;
    const isUnproven = judgement.bests.some(
      (one) => typeof one === "object" && one.status !== "optimal",
    );
    return isUnproven
      ? `${found} Where the optimum is not proven, no line is called optimal.`
      : found;
  }

  return (
    <div class="class-view" data-projecting={isProjecting}>
      <header class="class-view__bar">
        <Button kind="icon" icon="previous" label="Back to the playground" onClick={close} />
        <h1>
          Class view <span dir="auto">{exercise && nameOf(exercise)}</span>
        </h1>
        {scenes.length > 1 && (
          <Select
            label="Scene"
            options={scenes.map((one, index) => ({
              name: `${index + 1}. ${titleOf(one)}`,
              selected: index === scene,
              choose: () => keep({ scene: index }),
            }))}
          />
        )}
        <div class="class-view__tools">
          <Check checked={hidesNames} onChange={(hidesNames) => keep({ hidesNames })}>
            Hide names
          </Check>
          <Check checked={showsOptimum} onChange={(showsOptimum) => keep({ showsOptimum })}>
            Reveal the optimum
          </Check>
          <Button
            icon={isProjecting ? "table" : "present"}
            label={isProjecting ? "Show the table" : "Project"}
            disabled={!exercise}
            onClick={() => keep({ isProjecting: !isProjecting })}
          />
          {!isProjecting && (
            <Button
              kind="primary"
              icon="download"
              label="Grade list (CSV)"
              disabled={marks.length === 0 || isBusy}
              onClick={saveGrades}
            />
          )}
        </div>
      </header>
      <main class="class-view__main">
        <section class="class-view__desk" aria-label="The lecturer’s desk" hidden={isProjecting}>
          <Sources fault={fault} onFiles={addFiles} />
          {storageTrouble.value && <Message {...storageTrouble.value} />}
          {refusals.length > 0 && <Message title="Not added" message={refusals.join(" ")} />}
          {failure && <Message title="The hand-ins could not be judged" message={failure} />}
          {typeof best === "string" && <Message title="There is no optimum" message={best} />}
          {unsaved && <Message title="The grade list was not saved" message={unsaved} />}
          <div class="class-view__status">
            <p role="status">
              {status()}
              {without.length > 0 &&
                ` No link from ${hidesNames ? counted(without.length, "other") : without.join(", ")}.`}
            </p>
            {hasInput && <Button icon="trash" label="Clear" onClick={clear} />}
            {!hasInput && cleared && (
              <Button icon="undo" label="Undo clearing" onClick={() => keep(cleared)} />
            )}
          </div>
          {marks.length > 0 && (
            <div class="class-view__marks" data-stale={isBusy}>
              <Marks
                marks={marks}
                hasScenes={scenes.length > 1}
                chosen={chosen}
                onChoose={choose}
              />
            </div>
          )}
        </section>
        <section class="class-view__pictures" aria-label="The class" ref={pictures}>
          {exercise ? (
            <Pictures
              instance={item(scenes, scene).instance}
              marks={ofScene}
              result={typeof best === "object" ? best : undefined}
              chosen={chosen}
              onBack={() => setChoice(undefined)}
            />
          ) : (
            <Welcome />
          )}
        </section>
      </main>
    </div>
  );
}

function Welcome() {
  return (
    <div class="class-view__welcome">
      <h2>A whole class at once</h2>
      <ol>
        <li>Paste the link of your exercise. Every line is judged against its problem.</li>
        <li>
          Paste or drop whatever holds the hand-ins: mails, a chat log, a CSV file or a workbook.
        </li>
        <li>Show the class what it built, and save the grade list.</li>
      </ol>
      <p>Nothing is uploaded. It stays in this browser until you clear it.</p>
    </div>
  );
}
