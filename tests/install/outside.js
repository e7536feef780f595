import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "vitest";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** A copy of a sample project outside the checkout, and a way to run programs in it. */
export function useProject(name) {
  const folder = mkdtempSync(join(tmpdir(), `trunkline-${name}-`));
  cpSync(new URL(name, import.meta.url), folder, { recursive: true });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  function run(program, args = [], cwd = folder) {
    const { status, error, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8" });
    if (status !== 0) throw error ?? new Error(`${program} failed:\n${stdout}${stderr}`);
    return stdout;
  }
  return { folder, run };
}

/** The sample app, with the package installed from its tarball. */
export function useInstalledPackage() {
  const { folder, run } = useProject("app");
  beforeAll(() => {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    // The package and the page are built already.
    const flags = ["--ignore-scripts", "--pack-destination", folder];
    const tarball = run("npm", ["pack", ...flags], checkout).trim();
    run("npm", ["install", "--prefer-offline", "--no-audit", `./${tarball}`]);
  });
  return { folder, run };
}
