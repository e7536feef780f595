import type { Instance } from "trunkline";
import { usePlayground } from "../../state/playground.ts";
import { useEditing } from "./editing.ts";

/** As blank as a valid instance can be. */
const BLANK: Instance = {
  version: 1,
  title: "My network",
  nodes: [{ id: "A", weight: 1 }],
  edges: [],
  objective: { type: "median" },
  model: { type: "tactical", budget: 1 },
};

/** Opens a single node in the editor, as a work of its own, so that the last one is an undo away. */
export function useBlankStart(): () => void {
  const { document } = usePlayground();
  const editing = useEditing();
  return () => {
    // The numbers must not go when the network outgrows a small one.
    document.open(BLANK, { numbers: "1" });
    editing.select({ node: 0 });
  };
}
