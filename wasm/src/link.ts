// A link's fragment is `#v1=DATA&key=value…`, where DATA is the instance's JSON in UTF-8,
// compressed with raw deflate, in base64url without padding.

import { deflateSync, FlateErrorCode, Inflate } from "fflate";
import { TrunklineError } from "./error.js";
import { FORMAT_VERSION, newerVersionError, parseInstance } from "./instance/parse.js";
import type { Instance } from "./instance/types.js";
import { packCourses, unpackCourses } from "./link-courses.js";

export interface DecodedLink {
  instance: Instance;
  /** The `key=value` pairs beside the instance. */
  view: Record<string, string>;
}

/** Of a whole address. Firefox drops those over 2²⁰ characters. */
export const MOST_LINK_CHARACTERS = 1_000_000;
/** The bytes in the largest QR code, at the lowest level of error correction. */
export const MOST_QR_CHARACTERS = 2953;

const MOST_MEBIBYTES = 64;
const MOST_BYTES = MOST_MEBIBYTES * 2 ** 20;
/** Deflate expands at most about 1000-fold, so the cap is passed by 8 MiB at most. */
const CHUNK_BYTES = 8192;
const DATA_PARAMETER = /^v(\d+)=/;

const badLink = (fault: string, cause?: unknown) =>
  new TrunklineError("bad-link", `This link ${fault}`, { cause });
const damaged = (cause: unknown) =>
  badLink("is damaged: some characters are changed or missing. Copy it again.", cause);
const truncated = () => badLink("is incomplete: its end was cut off. Copy the whole of it again.");
const tooLarge = () =>
  new TrunklineError(
    "too-large",
    `A link holds at most ${MOST_MEBIBYTES} MiB of JSON. Share this instance as a file.`,
  );

function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK_BYTES));
  }
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Forgives padding, percent-encoding and the line breaks that mail programs put in. */
function fromBase64Url(data: string): Uint8Array {
  try {
    const digits = decodeURIComponent(data).replace(/[\s=]/g, "");
    // A lone last digit is no byte. Without it, inflating finds that the end is missing.
    const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
    const binary = atob(whole.replaceAll("-", "+").replaceAll("_", "/"));
    return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  } catch (error) {
    throw damaged(error);
  }
}

function inflateJson(bytes: Uint8Array): unknown {
  if (bytes.length === 0) throw truncated();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let json = "";
  let size = 0;
  const inflater = new Inflate((chunk, isLast) => {
    size += chunk.length;
    if (size > MOST_BYTES) throw tooLarge();
    json += decoder.decode(chunk, { stream: !isLast });
  });
  try {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const end = start + CHUNK_BYTES;
      inflater.push(bytes.subarray(start, end), end >= bytes.length);
    }
    return JSON.parse(json);
  } catch (error) {
    if (error instanceof TrunklineError) throw error;
    const endedEarly =
      error instanceof Error && "code" in error && error.code === FlateErrorCode.UnexpectedEOF;
    throw endedEarly ? truncated() : damaged(error);
  }
}

/** The fragment, from `#` on, that opens this instance. Throws if the instance is not valid. */
export function encodeLink(instance: Instance, view: Record<string, string> = {}): string {
  const json = new TextEncoder().encode(JSON.stringify(packCourses(parseInstance(instance))));
  if (json.length > MOST_BYTES) throw tooLarge();
  const reserved = Object.keys(view).find((key) => DATA_PARAMETER.test(`${key}=`));
  if (reserved) {
    throw new TrunklineError("invalid-input", `The view key "${reserved}" is reserved for data.`);
  }
  const state = new URLSearchParams(Object.entries(view)).toString();
  return `#v${FORMAT_VERSION}=${toBase64Url(deflateSync(json))}${state && `&${state}`}`;
}

/** Reads a whole address, or its fragment with or without `#`, and validates the instance. */
export function decodeLink(urlOrFragment: string): DecodedLink {
  const link = urlOrFragment.trim();
  const parameters = link.slice(link.indexOf("#") + 1).split("&");
  const data = parameters.find((parameter) => DATA_PARAMETER.test(parameter)) ?? "";
  const [prefix = "", digits] = DATA_PARAMETER.exec(data) ?? [];
  const version = Number(digits);
  if (version > FORMAT_VERSION) throw newerVersionError("link", version);
  if (version !== FORMAT_VERSION) throw badLink('holds no instance: it has no "#v1=" part.');
  const state = parameters.filter((parameter) => !DATA_PARAMETER.test(parameter)).join("&");
  return {
    instance: parseInstance(unpackCourses(inflateJson(fromBase64Url(data.slice(prefix.length))))),
    view: Object.fromEntries(new URLSearchParams(state)),
  };
}
