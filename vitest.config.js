import { defineConfig } from "vitest/config";

const project = (name, options) => ({
  test: { name, include: [`tests/${name}/**/*.test.js`], testTimeout: 60_000, ...options },
});

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [
      // Node itself loads the built package, as it does for users.
      project("package", { server: { deps: { external: [/wasm\/dist/] } } }),
      project("install", { testTimeout: 120_000, hookTimeout: 120_000 }),
      project("web"),
      // Pages share nothing, so the files can share their imports.
      project("browser", {
        testTimeout: 120_000,
        hookTimeout: 60_000,
        isolate: false,
        sequence: { groupOrder: 1 },
      }),
    ],
  },
});
