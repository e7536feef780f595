import { formatBytes } from "../../basics/bytes.ts";
import { Button } from "../../controls/Button.tsx";
import { Icon } from "../../controls/Icon.tsx";
import { Section } from "../../controls/Section.tsx";
import { AddButtons } from "./AddButtons.tsx";
import { useImporting } from "./importing.ts";
import "./FileList.css";

export function FileList() {
  const importing = useImporting();
  const formats = new Map(
    importing.preview.value?.formats.map(({ file, format }) => [file, format]),
  );
  return (
    <Section title="Files">
      <ul class="file-list">
        {importing.files.value.map((file) => (
          <li key={file.name}>
            <Icon name="file" />
            <p>
              <strong>{file.name}</strong>{" "}
              <span>
                {[formats.get(file.name), formatBytes(file.size)].filter(Boolean).join(" · ")}
              </span>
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
