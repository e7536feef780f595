import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin, type Rolldown } from "vite";
import { oldestBrowsers } from "./browsers.ts";
import { noTransitions } from "./no-transitions.ts";
import { singleFilePolicy, withPolicy } from "./policy.ts";

/** Over file:// a worker can only start from a blob. */
const inlineWorkers: Plugin = {
  name: "inline-workers",
  enforce: "pre",
  resolveId: {
    filter: { id: /\?worker$/ },
    handler(id, importer) {
      return this.resolve(`${id}&inline`, importer);
    },
  },
};

/** Emscripten's loader names the binary though it is handed one, which would inline it twice. */
const oneBinary = (): Plugin => ({
  name: "one-binary",
  enforce: "pre",
  transform: {
    filter: { id: /\/trunkline\.js$/ },
    handler: (code) => code.replace('new URL("trunkline.wasm",import.meta.url)', '""'),
  },
});

const dataUrl = (type: string, text: string) =>
  `data:${type};charset=utf-8;base64,${Buffer.from(text).toString("base64")}`;

/** Vite never inlines an icon, nor then the same file where a component shows it. */
const inlineIcon = (root: string): Plugin => ({
  name: "inline-icon",
  transformIndexHtml: {
    order: "pre",
    handler: (html) =>
      html.replace(/(?<=rel="icon" href=")[^"]*/, (path) =>
        dataUrl("image/svg+xml", readFileSync(join(root, path), "utf8")),
      ),
  },
});

async function bundle(root: string, licences: string) {
  const result = await build({
    configFile: false,
    root,
    base: "./",
    mode: "single-file",
    logLevel: "error",
    define: { LICENCES_URL: JSON.stringify(dataUrl("text/plain", licences)) },
    plugins: [oldestBrowsers(), noTransitions(), inlineWorkers, inlineIcon(root)],
    worker: { format: "iife", plugins: () => [oneBinary()] },
    build: {
      write: false,
      assetsInlineLimit: () => true,
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  if (!("output" in result)) throw new Error("The single file's build gave no output.");
  return result.output;
}

function textOf(outputs: readonly (Rolldown.OutputChunk | Rolldown.OutputAsset)[], ending: string) {
  const [output, ...more] = outputs.filter(({ fileName }) => fileName.endsWith(ending));
  if (!output || more.length > 0) throw new Error(`The single file needs one ${ending} output.`);
  const text = output.type === "chunk" ? output.code : Buffer.from(output.source).toString();
  // An HTML parser does the same before the policy's hash is checked.
  return text.replace(/\r\n?/g, "\n");
}

/** Builds the page once more, into trunkline.html, with everything inside it. */
export function singleFile(licences: () => string): Plugin {
  return {
    name: "single-file",
    apply: "build",
    async writeBundle({ dir = "." }) {
      const outputs = await bundle(this.environment.config.root, licences());
      // Either sequence would change where an HTML parser ends the script.
      const script = textOf(outputs, ".js").replace(/<(?=\/script|!--)/gi, "\\x3C");
      const style = textOf(outputs, ".css");
      const [head, body, end] = withPolicy(
        textOf(outputs, ".html"),
        singleFilePolicy(script, style),
      )
        .replace(/<script [^>]*><\/script>|<link rel="stylesheet"[^>]*>/g, "")
        .split(/(?=<\/head>|<\/body>)/);
      // The script comes last, so that a file that is cut short still has its advice to show.
      const html = `${head}<style>${style}</style>${body}<script type="module">${script}</script>${end}`;
      writeFileSync(join(dir, "trunkline.html"), html);
    },
  };
}
