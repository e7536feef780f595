export const DIGEST_DIGITS = 7;

/** FNV-1a, in base 36. It tells accidents, and is no signature. Links hold it, so it cannot change. */
export function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (const letter of text) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(36).padStart(DIGEST_DIGITS, "0");
}
