// Answers from a fixed list of files in memory, so no request can name anything on the disk.

import { once } from "node:events";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { messageOf } from "../../error.js";
import { mistake } from "../command.js";
import { INDEX, type Site } from "./built-page.js";

/** The same each time, as a browser keeps its work by address. */
export const USUAL_PORT = 7465;
const SPARE_PORTS = 9;
const ANY_PORT = 0;

const PLAIN_TEXT = "text/plain; charset=utf-8";
const TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".txt": PLAIN_TEXT,
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

const LOOPBACK_HOST = /^(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: "the port is in use. Choose another, or leave --port out",
  EACCES: "permission is denied. Choose another --port",
  EADDRNOTAVAIL: "this computer has no such address",
};

export function answerFrom(site: Site, { isForRoom }: { isForRoom: boolean }): RequestListener {
  const compressed = new Map<string, Buffer>();
  function compress(path: string, content: Buffer): Buffer {
    const bytes = compressed.get(path) ?? gzipSync(content);
    compressed.set(path, bytes);
    return bytes;
  }

  return ({ method, url = "", headers }, response) => {
    function send(status: number, body: Buffer | string, more: Record<string, string> = {}): void {
      response.writeHead(status, {
        "Content-Type": PLAIN_TEXT,
        "Content-Length": Buffer.byteLength(body),
        "Cache-Control": "no-store",
        "X-Content-Type-Options": "nosniff",
        ...more,
      });
      response.end(method === "HEAD" ? undefined : body);
    }

    // Another site could point its own name at this computer, and so read the network.
    if (!isForRoom && !LOOPBACK_HOST.test(headers.host ?? "")) {
      return send(403, "This page is served to localhost only. For others, use --host.\n");
    }
    if (method !== "GET" && method !== "HEAD") {
      return send(405, "This page can only be read.\n", { Allow: "GET, HEAD" });
    }
    const path = url.replace(/^\/|\?.*/g, "") || INDEX;
    const content = site.get(path);
    if (!content) return send(404, "There is no such file.\n");
    // A whole class shares one wireless network.
    const isCompressed =
      isForRoom && /\bgzip\b(?!;q=0(?![.\d]))/.test(`${headers["accept-encoding"]}`);
    send(200, isCompressed ? compress(path, content) : content, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      Vary: "Accept-Encoding",
      ...(isCompressed && { "Content-Encoding": "gzip" }),
      // An asset's name changes with its content.
      ...(path.startsWith("assets/") && { "Cache-Control": "max-age=31536000, immutable" }),
    });
  };
}

/** Listens on the wanted port, or with no wish on the first free one, and returns the port. */
export async function listen(server: Server, host: string, wanted?: number): Promise<number> {
  const usual = Array.from({ length: 1 + SPARE_PORTS }, (_, step) => USUAL_PORT + step);
  let refusal = "";
  for (const port of wanted === undefined ? [...usual, ANY_PORT] : [wanted]) {
    try {
      await once(server.listen(port, host), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      const fault = LISTEN_FAULTS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
      refusal ||= `Cannot serve on port ${port} of ${host}: ${fault}.`;
    }
  }
  throw mistake(refusal);
}
