import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

/** Emits the service worker, with the page and the list of everything else that the build emits. */
export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    generateBundle: {
      order: "post",
      async handler(_, bundle) {
        const path = join(this.environment.config.root, "src/workers/service-worker.ts");
        const { code } = await transformWithOxc(readFileSync(path, "utf8"), path);
        const outputs = Object.values(bundle).filter(({ fileName }) => !fileName.endsWith(".map"));
        const hash = createHash("sha256").update(code);
        for (const output of outputs) {
          hash.update(output.type === "chunk" ? output.code : output.source);
        }
        const page = bundle["index.html"];
        if (page?.type !== "asset") throw new Error("The build gave no index.html.");
        const release = {
          id: hash.digest("hex").slice(0, 16),
          entry: outputs.find(
            (output) => output.type === "chunk" && output.facadeModuleId?.endsWith(".html"),
          )?.fileName,
          page: Buffer.from(page.source).toString(),
          files: outputs.map(({ fileName }) => fileName),
        };
        const source = `const RELEASE = ${JSON.stringify(release)};\n${code}`;
        this.emitFile({ type: "asset", fileName: "service-worker.js", source });
      },
    },
  };
}
