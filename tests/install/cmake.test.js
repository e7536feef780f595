import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout, useProject } from "./outside.js";

const { folder, run } = useProject("cpp");

test("a program finds the installed library, wherever it is moved, and solves with lp_solve", () => {
  run("cmake", ["--install", join(checkout, "build/native"), "--prefix", join(folder, "staged")]);
  run("cmake", ["-E", "rename", "staged", "prefix"]);
  run("cmake", ["-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${join(folder, "prefix")}`]);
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
