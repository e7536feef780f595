/** One line, without the characters that XML or TeX cannot hold. */
export const printable = (text: string) =>
  text
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, "")
    .trim();

const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };

export const escapeXml = (text: string) =>
  printable(text).replace(/[&<>"]/g, (character) => `&${ENTITIES[character]};`);
