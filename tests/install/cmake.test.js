import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, useProject } from "./outside.js";

const { folder, run } = useProject("cpp");
/** The library is the one that the C++ tests have built, which saves building it again. */
const SANITIZERS = "-DCMAKE_EXE_LINKER_FLAGS=-fsanitize=address,undefined";

test("a program finds the installed library, wherever it is moved, and solves with lp_solve", () => {
  run("cmake", ["--install", join(checkout, "build/sanitize"), "--prefix", join(folder, "staged")]);
  run("cmake", ["-E", "rename", "staged", "prefix"]);
  const prefix = `-DCMAKE_PREFIX_PATH=${join(folder, "prefix")}`;
  run("cmake", ["-B", "build", "-G", "Ninja", prefix, SANITIZERS]);
  run("cmake", ["--build", "build"]);
  expect(run("build/example")).toBe("2\n");
  expect(readFileSync(join(folder, "build/build.ninja"), "utf8")).not.toContain(checkout);
});

test("the manual shows this program", () => {
  const manual = readFileSync(join(checkout, "docs/contributing/development.md"), "utf8");
  for (const file of ["CMakeLists.txt", "main.cpp"]) {
    expect(manual).toContain(readFileSync(join(folder, file), "utf8"));
  }
});
