import { chmodSync, copyFileSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { run, runQuietly } from "./shell.js";

/** How each folder under build/ is configured. */
const CONFIGURATIONS = {
  wasm: ["-DCMAKE_BUILD_TYPE=Release"],
  native: ["-DCMAKE_BUILD_TYPE=Release", "-DTRUNKLINE_TESTS=ON"],
  sanitize: ["-DCMAKE_BUILD_TYPE=Debug", "-DTRUNKLINE_TESTS=ON", "-DTRUNKLINE_SANITIZE=ON"],
  // Never built: clang-tidy reads its compiler commands.
  lint: ["-DTRUNKLINE_TESTS=ON"],
};

export function configure(name) {
  const command = ["cmake", "-B", `build/${name}`, "-G", "Ninja", ...CONFIGURATIONS[name]];
  console.log(`Configuring build/${name}.`);
  return runQuietly(...(name === "wasm" ? ["emcmake", ...command] : command));
}

export async function buildCpp(name, target = "all") {
  // Once configured, Ninja runs CMake again whenever that is needed.
  if (!existsSync(`build/${name}/build.ninja`)) await configure(name);
  await run("cmake", "--build", `build/${name}`, "--target", target);
}

async function writeJsonSchema() {
  // Imported late: neither exists in a fresh clone.
  const { toJsonSchema } = await import("@valibot/to-json-schema");
  const { instanceSchema } = await import("../wasm/dist/instance/schema.js");
  const schema = {
    title: "Trunkline instance, format version 1",
    ...toJsonSchema(instanceSchema),
  };
  writeFileSync("wasm/dist/instance.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}

export async function buildPackage() {
  await buildCpp("wasm");
  rmSync("wasm/dist", { recursive: true, force: true });
  await run("tsc");
  for (const file of ["trunkline.js", "trunkline.wasm"]) {
    copyFileSync(`build/wasm/wasm/${file}`, `wasm/dist/${file}`);
  }
  chmodSync("wasm/dist/cli/main.js", 0o755);
  await writeJsonSchema();
  // Imported late, as it needs the compiled package.
  (await import("./reference-systems.js")).writeReferenceSystems();
}

export async function buildWeb() {
  await buildPackage();
  await run("vite", "build", "--config", "web/vite.config.ts");
}
