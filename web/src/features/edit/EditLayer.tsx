import type { LayerProps } from "../../map/layer.ts";
import { usePlayground } from "../../state/playground.ts";
import { useEditor } from "./use-editor.ts";

export function EditLayer({ scene, network }: LayerProps) {
  const editor = useEditor(usePlayground().editing.isEditing.value);
  return editor ? <editor.Handles scene={scene} network={network} /> : null;
}
