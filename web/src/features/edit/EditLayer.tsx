import type { LayerProps } from "../../state/layer-props.ts";
import { useEditing } from "./editing.ts";
import { useEditor } from "./use-editor.ts";

export function EditLayer({ scene, network }: LayerProps) {
  const editor = useEditor(useEditing().isEditing.value);
  return editor ? <editor.Handles scene={scene} network={network} /> : null;
}
