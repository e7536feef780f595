import { Button } from "../../controls/Button.tsx";
import { Dialog } from "../../controls/Dialog.tsx";
import { Section } from "../../controls/Section.tsx";
import { ColumnChoices } from "./ColumnChoices.tsx";
import { FileList } from "./FileList.tsx";
import { useImporting } from "./importing.ts";
import { MapChoices } from "./MapChoices.tsx";
import { Decisions, NextStep } from "./NextStep.tsx";
import { PreviewPane } from "./PreviewPane.tsx";
import { ReadingChoices } from "./ReadingChoices.tsx";
import { Welcome } from "./Welcome.tsx";
import "./ImportWorkspace.css";

const NOTES_ID = "import-notes";

export function ImportWorkspace() {
  const importing = useImporting();
  const hasFiles = importing.files.value.length > 0;
  return (
    <Dialog kind="workspace" title="Import a network" onClose={importing.cancel}>
      {hasFiles ? <Workbench /> : <Welcome />}
      <div class="import__foot">
        <p role="status">{hasFiles ? <Status /> : "Your files stay on this device."}</p>
        <Button label="Cancel" onClick={importing.cancel} />
        <Button
          kind={importing.doubt.value ? "plain" : "primary"}
          label={importing.doubt.value ? "Open network anyway" : "Open network"}
          disabled={!importing.canAccept.value}
          onClick={importing.accept}
        />
      </div>
    </Dialog>
  );
}

function Status() {
  const { isReading, preview, canAccept, doubt } = useImporting();
  if (isReading.value) return <>Reading…</>;
  if (doubt.value) return <>The value would be 0.</>;
  if (canAccept.value) {
    const hasNotes = Boolean(preview.value?.notes.length);
    const showNotes = () =>
      document.getElementById(NOTES_ID)?.closest("fieldset")?.scrollIntoView();
    return (
      <>
        Ready to replace the network on the page.{" "}
        {hasNotes && (
          <button type="button" class="text-button" onClick={showNotes}>
            See the notes
          </button>
        )}
      </>
    );
  }
  if (preview.value?.status === "question") return <>Waiting for your answer.</>;
  return <>Your current work is untouched.</>;
}

function Workbench() {
  const importing = useImporting();
  const preview = importing.preview.value;
  return (
    <div class="import" aria-busy={importing.isReading.value}>
      <PreviewPane />
      <div class="import__side">
        <NextStep />
        <Decisions />
        <FileList />
        {preview && preview.roles.length > 0 && (
          <ColumnChoices roles={preview.roles} hasLayers={preview.layers !== undefined} />
        )}
        {preview && preview.notes.length > 0 && (
          <Section title="Notes">
            <ul id={NOTES_ID} class="import__notes">
              {preview.notes.map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
          </Section>
        )}
        {preview?.layers && <MapChoices layers={preview.layers} />}
        <ReadingChoices />
      </div>
    </div>
  );
}
