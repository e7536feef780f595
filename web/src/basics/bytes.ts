import { formatBrief } from "./format.ts";

export function formatBytes(bytes: number): string {
  if (bytes < 2 ** 10) return `${bytes} B`;
  return bytes < 2 ** 20
    ? `${formatBrief(bytes / 2 ** 10)} KB`
    : `${formatBrief(bytes / 2 ** 20)} MB`;
}
