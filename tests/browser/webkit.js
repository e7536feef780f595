// Drives WebKitGTK over WebDriver. It has no headless mode, so it gets a screen of its own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, vi } from "vitest";

const PATIENCE = { timeout: 30_000, interval: 100 };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts the browser for the calling test file. */
export function useWebKit() {
  const children = [];
  let home;
  let base;

  async function start(program, args, options) {
    const child = spawn(program, args, { stdio: "ignore", ...options });
    await once(child, "spawn");
    children.unshift(child);
    return child;
  }

  async function send(path, body) {
    const response = await fetch(
      base + path,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), "trunkline-webkit-"));
    const screen = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    const [display] = await once(screen.stdout, "data");
    const port = await freePort();
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${Number(display)}`,
      // There is no graphics card, and no desktop to talk to.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      NO_AT_BRIDGE: "1",
    };
    await start("WebKitWebDriver", [`--port=${port}`], { env });
    base = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => send("/status"), PATIENCE);
    base += `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  });

  afterAll(async () => {
    // Ending the session closes the browser. After a failed start there is none.
    await fetch(base, { method: "DELETE", signal: AbortSignal.timeout(10_000) }).catch(() => {});
    for (const child of children.filter((it) => (it.exitCode ?? it.signalCode) === null)) {
      child.kill();
      await once(child, "exit");
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  const evaluate = (action, ...args) =>
    send("/execute/sync", { script: `return (${action})(...arguments)`, args });

  async function find(value) {
    const using = value.startsWith("//") ? "xpath" : "css selector";
    const element = await vi
      .waitFor(() => send("/element", { using, value }), PATIENCE)
      .catch(async (cause) => {
        const text = await evaluate(
          () => (document.querySelector("dialog") ?? document.body).textContent,
        );
        throw new Error(`No ${value} in a page that says: ${text}`, { cause });
      });
    return `/element/${Object.values(element)[0]}`;
  }

  const press = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  return {
    open: (url) => send("/url", { url }),
    evaluate,
    /** Waits for an element, by a CSS selector or an XPath. */
    find,
    click: async (selector) => send(`${await find(selector)}/click`, {}),
    type: async (selector, text) => send(`${await find(selector)}/value`, { text }),
    clickAt: (x, y) =>
      send("/actions", {
        actions: [
          { type: "pointer", id: "mouse", actions: [{ type: "pointerMove", x, y }, ...press] },
        ],
      }),
  };
}
