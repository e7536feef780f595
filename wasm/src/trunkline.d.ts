// The module that Emscripten builds from wasm/bindings.

/** The caller states the `Exports`, as their types belong to the solver above. */
export default function createCore<Exports>(settings: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
  printErr(text: string): void;
}): Promise<Exports>;
