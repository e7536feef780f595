// Undoes what mail, HTML and chat exports do to a whole text.

const QUOTE_MARKS = /^[ \t]*(?:>[ \t]*)*/;
const SOFT_BREAK = /=[ \t]*\n(?:> ?)*/g;
/** These keys' values never start with "3D", so it is their equals sign that was escaped. */
const QUOTED_KEY = /[?&;](?:attempt|check|url|q|u)=3D/;
const PLAIN_KEY = /[&;](?:attempt|check)=(?!3D)/;
const BASE64_PART = /(^content-transfer-encoding: *base64\n(?:.+\n)*\n)((?:[\w+/=]+(?:\n|$))+)/gim;
const ENCODED_WORD = /=\?([\w-]+)\?([bq])\?([^?\s]*)\?=(?:\s+(?==\?))?/gi;
const ENTITIES: Readonly<Record<string, string>> = {
  lt: "<",
  gt: ">",
  quot: '"',
  nbsp: " ",
  equals: "=",
  num: "#",
};

const textOf = (binary: string, encoding?: string) =>
  new TextDecoder(encoding).decode(Uint8Array.from(binary, (byte) => byte.charCodeAt(0)));

const characterOf = (_: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16));

const unquoted = (text: string, encoding?: string) =>
  text.replace(/(?:=[0-9A-F]{2})+/g, (run) => textOf(run.replace(/=(..)/g, characterOf), encoding));

/** What cannot be decoded stays as it is. */
function orAsWritten(written: string, decode: () => string): string {
  try {
    return decode();
  } catch {
    return written;
  }
}

/** RFC 2045 and 2047: bodies in base64, and the encoded words of headers. */
function withoutMime(text: string): string {
  return text
    .replace(BASE64_PART, (part, head, body) =>
      orAsWritten(part, () => `${head}${withNewlines(textOf(atob(body)))}\n`),
    )
    .replace(ENCODED_WORD, (word, encoding, kind, body) =>
      orAsWritten(word, () =>
        /b/i.test(kind)
          ? textOf(atob(body), encoding)
          : unquoted(body.replaceAll("_", " "), encoding),
      ),
    );
}

/** A paste can mix mails that are quoted-printable with others, so each paragraph is asked. */
function withoutQuotedPrintable(paragraph: string): string {
  const joined = paragraph.replace(SOFT_BREAK, "");
  if (!QUOTED_KEY.test(joined)) return paragraph;
  if (!PLAIN_KEY.test(joined)) return unquoted(joined);
  return paragraph.replace(/^(?:.*=\n)*.*/gm, (line) => {
    const whole = line.replace(SOFT_BREAK, "");
    return QUOTED_KEY.test(whole) ? unquoted(whole) : line;
  });
}

/** The escapes of HTML, JSON and Markdown, and the invisible marks that allow a line break. */
function withoutEscapes(text: string): string {
  return text
    .replace(/<wbr ?\/?>|&shy;|[\u00ad\u200b\ufeff]|\\(?=[_&*/#])/gi, "")
    .replace(/<br ?\/?>\n?/gi, "\n")
    .replace(/\\u([0-9a-f]{4})/gi, characterOf)
    .replace(/&(?:amp;)+/g, "&")
    .replace(/&#x([0-9a-f]{1,4});/gi, characterOf)
    .replace(/&#(\d{1,4});/g, (_, code) => String.fromCharCode(Number(code)))
    .replace(/&(lt|gt|quot|nbsp|equals|num);/g, (entity, name) => ENTITIES[name] ?? entity);
}

export const withNewlines = (text: string) => text.replace(/\r\n?/g, "\n");

export interface Line {
  readonly text: string;
  /** How often it is quoted with ">". */
  readonly depth: number;
}

/** The lines as their writers typed them, but still wrapped. */
export function linesOf(text: string): Line[] {
  const paragraphs = withoutMime(withNewlines(text)).split("\n\n").map(withoutQuotedPrintable);
  return withoutEscapes(paragraphs.join("\n\n"))
    .split("\n")
    .map((line) => {
      const marks = QUOTE_MARKS.exec(line)?.[0] ?? "";
      return { text: line.slice(marks.length).trimEnd(), depth: marks.split(">").length - 1 };
    });
}
