import { Button } from "../../controls/Button.tsx";
import { usePlayground } from "../../state/playground.ts";
import { useEditing } from "./editing.ts";
import { useEditor } from "./use-editor.ts";
import "./EditTools.css";

export function EditTools() {
  const { camera } = usePlayground();
  const editing = useEditing();
  const isEditing = editing.isEditing.value;
  const editor = useEditor(isEditing);
  return (
    <>
      {editor && <editor.TitleField />}
      {editor && <editor.Guide />}
      <div class="edit-tools">
        {editor && <editor.Toolbar />}
        <Button
          key="toggle"
          shrinks
          kind={isEditing ? "primary" : "plain"}
          icon={isEditing ? "check" : "edit"}
          label={isEditing ? "Done" : "Edit"}
          onClick={() => {
            editing.select(undefined);
            editing.isEditing.value = !isEditing;
            // A view that was fitted to a lone node has no scale worth keeping.
            const { width, height } = camera.pose.peek().bounds;
            if (width + height === 0) camera.moveTo(camera.whole.peek());
          }}
        />
      </div>
    </>
  );
}
