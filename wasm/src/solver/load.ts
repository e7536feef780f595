import { messageOf, TrunklineError } from "../error.js";
import createCore from "../trunkline.js";
import type { Core } from "./core-types.js";

async function readBinary(): Promise<BufferSource> {
  // Bundlers recognise exactly this expression, and ship the file.
  const url = new URL("../trunkline.wasm", import.meta.url);
  if (url.protocol === "file:" && globalThis.process?.versions?.node) {
    // Not an import, which a bundler for the browser would try to resolve.
    return process.getBuiltinModule("node:fs/promises").readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}`);
  return response.arrayBuffer();
}

function loadFailed(cause: unknown): never {
  throw new TrunklineError(
    "load-failed",
    `The solver could not be loaded (${messageOf(cause)}). It needs the file trunkline.wasm, ` +
      "and a browser or Node with WebAssembly exceptions and SIMD.",
    { cause },
  );
}

export async function compileCore(binary?: BufferSource): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(binary ?? (await readBinary()));
  } catch (error) {
    return loadFailed(error);
  }
}

/** A fresh copy of the core, with a memory of its own. */
export function instantiateCore(module: WebAssembly.Module): Promise<Core> {
  return new Promise<Core>((resolve, reject) => {
    createCore<Core>({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      },
      // Whatever Emscripten would print, it also throws.
      printErr() {},
    }).then(resolve, reject);
  }).catch(loadFailed);
}
