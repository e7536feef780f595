import { formatBytes } from "../../basics/bytes.ts";
import { Button } from "../../controls/Button.tsx";
import { Icon } from "../../controls/Icon.tsx";
import { Section } from "../../controls/Section.tsx";
import { AddButtons } from "./AddButtons.tsx";
import { isPartOf } from "./decisions.ts";
import { useImporting } from "./importing.ts";
import "./FileList.css";

export function FileList() {
  const importing = useImporting();
  const formats = importing.preview.value?.formats ?? [];
  /** An archive is described by what was read of it. */
  const contentsOf = ({ name }: File) =>
    formats
      .filter(({ file }) => isPartOf(file, name))
      .map(({ file, format }) =>
        file.startsWith(`${name}/`) ? `${file.split("/").at(-1)} (${format})` : format,
      );
  return (
    <Section title="Files">
      <ul class="file-list">
        {importing.files.value.map((file) => (
          <li key={file.name}>
            <Icon name="file" />
            <p>
              <strong>{file.name}</strong>{" "}
              <span>{[...contentsOf(file), formatBytes(file.size)].join(" · ")}</span>
            </p>
            <Button
              kind="icon"
              icon="close"
              label={`Remove ${file.name}`}
              onClick={() => importing.remove(file)}
            />
          </li>
        ))}
      </ul>
      <AddButtons />
    </Section>
  );
}
