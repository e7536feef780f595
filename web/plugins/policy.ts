import { createHash } from "node:crypto";
import type { Plugin } from "vite";

type Directives = Readonly<Record<string, string>>;

const SITE: Directives = {
  "script-src": "'self' 'wasm-unsafe-eval'",
  "style-src": "'self'",
  "font-src": "'self'",
  // A PNG is drawn from the SVG in a blob.
  "img-src": "'self' blob:",
  "connect-src": "'self'",
  "worker-src": "'self'",
};

const hashOf = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

function policyOf(allowed: Directives): string {
  const closed = { "default-src": "'none'", "base-uri": "'none'", "form-action": "'none'" };
  return Object.entries({ ...closed, ...allowed })
    .map((directive) => directive.join(" "))
    .join("; ");
}

/** Allows the bundled script and stylesheet, and nothing at all from a network. */
export function singleFilePolicy(script: string, style: string): Directives {
  return {
    "script-src": `${hashOf(script)} 'wasm-unsafe-eval'`,
    "style-src": hashOf(style),
    "font-src": "data:",
    "img-src": "data: blob:",
    "connect-src": "data:",
    "worker-src": "blob:",
  };
}

/** A policy governs only what follows it, and the encoding has to come first. */
export function withPolicy(html: string, allowed: Directives): string {
  // The check for old browsers stands in the page itself.
  const inline = [...html.matchAll(/<script>(.*?)<\/script>/gs)].map(([, code = ""]) =>
    hashOf(code.replace(/\r\n?/g, "\n")),
  );
  const policy = policyOf({
    ...allowed,
    "script-src": [allowed["script-src"], ...inline].join(" "),
  });
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy}" />`;
  return html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${tag}`);
}

/** Static hosts send no policy header. Builds only, as the development server injects styles. */
export const contentSecurityPolicy = (): Plugin => ({
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) => withPolicy(html, SITE),
});
