import { useRef } from "preact/hooks";
import { Button } from "../../controls/Button.tsx";
import { Message } from "../../controls/Message.tsx";
import { keep, kept } from "./kept-class.ts";

interface Props {
  /** Why the exercise's link cannot be read. */
  fault: string | undefined;
  onFiles(files: readonly File[]): void;
}

/** The exercise, and whatever holds the hand-ins. */
export function Sources({ fault, onFiles }: Props) {
  const { exercise, pasted, files, hidesNames } = kept.value;
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div class="class-sources" data-hides-names={hidesNames}>
      <label for="class-exercise">Exercise</label>
      <input
        id="class-exercise"
        data-testid="class-exercise"
        placeholder="The link that you gave the class"
        autocomplete="off"
        spellcheck={false}
        aria-invalid={fault !== undefined}
        value={exercise}
        onInput={({ currentTarget }) =>
          keep({ exercise: currentTarget.value, scene: 0, showsOptimum: false })
        }
      />
      {fault && <Message title="The exercise could not be read" message={fault} />}
      <label for="class-hand-ins">Hand-ins</label>
      <textarea
        id="class-hand-ins"
        data-testid="class-hand-ins"
        placeholder="Paste text or drop files"
        wrap="off"
        rows={2}
        spellcheck={false}
        value={pasted}
        onInput={({ currentTarget }) => keep({ pasted: currentTarget.value })}
      />
      <Button kind="icon" icon="upload" label="Add files" onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
      {files.length > 0 && (
        <ul class="class-sources__files" aria-label="Files">
          {files.map((file, index) => {
            const name = hidesNames ? `File ${index + 1}` : file.name;
            return (
              <li key={file}>
                <span>{name}</span>
                <Button
                  kind="icon"
                  icon="close"
                  label={`Remove ${name}`}
                  onClick={() => keep({ files: files.toSpliced(index, 1) })}
                />
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
