import { defineConfig } from "vitest/config";

const project = (name, options) => ({
  test: { name, include: [`tests/${name}/**/*.test.js`], testTimeout: 60_000, ...options },
});

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [
      project("package", {
        // Node itself loads the built package, as it does for users, and once for all files.
        server: { deps: { external: [/wasm\/dist/] } },
        isolate: false,
        // Node would parse its certificates at each of the command line's many starts.
        env: { NODE_EXTRA_CA_CERTS: "" },
      }),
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
