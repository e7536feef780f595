import { useRef, useState } from "preact/hooks";
import type { Instance } from "trunkline";
import { Dialog } from "../../controls/Dialog.tsx";
import { usePlayground } from "../../state/playground.ts";
import { Gallery } from "./Gallery.tsx";
import { Generator } from "./Generator.tsx";
import "./ExamplesDialog.css";

export function ExamplesDialog({ onClose }: { onClose(): void }) {
  const { document } = usePlayground();
  const [isGenerating, setGenerating] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  function open(instance: Instance): void {
    document.open(instance);
    // Closing it, rather than only removing it, gives the focus back to its button.
    body.current?.closest("dialog")?.close();
  }
  return (
    <Dialog
      kind="workspace"
      title={isGenerating ? "A random network" : "Examples"}
      onClose={onClose}
    >
      <div class="examples" ref={body}>
        {isGenerating ? (
          <Generator onOpen={open} onBack={() => setGenerating(false)} />
        ) : (
          <Gallery onOpen={open} onGenerate={() => setGenerating(true)} />
        )}
      </div>
    </Dialog>
  );
}
