import { Field } from "../../controls/Field.tsx";
import { usePlayground } from "../../state/playground.ts";
import "./TitleField.css";

/** Lies over the map's heading, which also heads pictures and names exported files. */
export function TitleField() {
  const { document } = usePlayground();
  function accept(text: string): undefined {
    document.edit({ title: text.trim() || undefined }, "title");
  }
  return (
    <div class="title-field">
      <Field
        label="Network’s title"
        text={document.steadyInstance.value.title ?? ""}
        accept={accept}
      />
    </div>
  );
}
