import { effect } from "@preact/signals";
import type { PlaygroundDocument } from "../state/document.ts";
import type { FilesClient } from "../workers/clients.ts";

/** Has a worker lay out each network that awaits it. If that fails, the stand-in has to do. */
export function connectLayout(document: PlaygroundDocument, client: FilesClient): void {
  effect(() => {
    const { awaitsLayout, positions } = document.network.value;
    if (!awaitsLayout) return client.close();
    const { nodes, edges } = document.instance.peek();
    client.request("layOut", [{ nodes, edges }], (report) =>
      document.adoptLayout({ nodes, edges }, report.type === "done" ? report.value : positions),
    );
  });
}
