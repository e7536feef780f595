import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** The command line that is installed in `folder`. Its browser only notes the address. */
export function commandLineIn(folder) {
  const program = join(folder, "node_modules/.bin/trunkline");
  const [browser, noted] = ["browser", "opened.txt"].map((name) => join(folder, name));
  writeFileSync(browser, `#!/bin/sh\nprintf %s "$1" > "${noted}"\n`, { mode: 0o755 });
  const options = (env) => ({ cwd: folder, env: { ...process.env, BROWSER: browser, ...env } });

  return {
    trunkline: (...args) =>
      spawnSync(program, args, { ...options(), encoding: "utf8", timeout: 60_000 }),

    opened: () => readFileSync(noted, "utf8"),

    /** Runs `trunkline open` until the test ends or calls `stop`. */
    async open(args, env) {
      rmSync(noted, { force: true });
      const child = spawn(program, ["open", ...args], options(env));
      const closed = once(child, "close");
      const stop = () => {
        child.kill("SIGINT");
        return closed;
      };
      onTestFinished(stop);
      const output = { stdout: "", stderr: "" };
      child.stderr.setEncoding("utf8").on("data", (text) => {
        output.stderr += text;
      });
      const address = await new Promise((resolve, reject) => {
        child.stdout.setEncoding("utf8").on("data", (text) => {
          output.stdout += text;
          const [, found] = /is at (\S+)\n/.exec(output.stdout) ?? [];
          if (found) resolve(found);
        });
        closed.then(() => reject(new Error(output.stderr)), reject);
      });
      return { address, port: new URL(address).port, output, stop };
    },
  };
}

/** Unlike `fetch`, it sends the path and the host as they are given. */
export async function ask(port, path, options) {
  const sent = request({ host: "127.0.0.1", port, path, agent: false, ...options }).end();
  const [response] = await once(sent, "response");
  const body = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, headers: response.headers, body };
}
