// Zip archives (PKWARE's APPNOTE). fflate's own reader trusts the declared sizes and checks no sums.

import { Inflate } from "fflate";

export interface ZipEntry {
  path: string;
  /** Calls `count` with the size of each piece as it is unpacked, which may throw to stop that. */
  unpack(count: (bytes: number) => void): Uint8Array;
}

const [END, END_64_LOCATOR, DIRECTORY_ENTRY] = [0x0605_4b50, 0x0706_4b50, 0x0201_4b50];
const END_BYTES = 22;
const IN_ZIP_64 = 0xffff_ffff;
const [STORED, DEFLATED] = [0, 8];
/** Deflate expands by 1032 at most, so a step gives no more than 17 MB. */
const STEP_BYTES = 16_384;

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb8_8320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) {
    crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0);
  }
  return ~crc >>> 0;
}

function inflate(packed: Uint8Array, count: (bytes: number) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  const stream = new Inflate((piece) => {
    count(piece.length);
    pieces.push(piece);
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  }
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

/** Windows writes names in a code page that the archive does not name, and with backslashes. */
function pathOf(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  const path = text.includes("\ufffd") ? new TextDecoder("latin1").decode(bytes) : text;
  return path.replaceAll("\\", "/");
}

/** The entries in the archive's directory. A damaged archive throws a plain `Error`. */
export function* zipEntries(bytes: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const huge = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - END_BYTES;
  while (end >= 0 && long(end) !== END) end--;
  if (end < 0) throw new Error("its end is missing");
  const end64 = end >= 20 && long(end - 20) === END_64_LOCATOR ? huge(end - 12) : undefined;
  const entryCount = end64 === undefined ? short(end + 10) : huge(end64 + 32);
  let next = end64 === undefined ? long(end + 16) : huge(end64 + 48);
  let packedBytes = 0;

  for (let entry = 0; entry < entryCount; entry++) {
    const at = next;
    if (long(at) !== DIRECTORY_ENTRY) throw new Error("its directory is broken");
    const extras = at + 46 + short(at + 28);
    const extrasEnd = extras + short(at + 30);
    next = extrasEnd + short(at + 32);
    let field = extras;
    while (field < extrasEnd && short(field) !== 1) field += 4 + short(field + 2);
    // The field for Zip64 holds only those that overflowed, in this order.
    const [, size = 0, header = 0] = [at + 24, at + 20, at + 42].map((place) => {
      if (long(place) !== IN_ZIP_64) return long(place);
      field += 8;
      return huge(field - 4);
    });
    // Entries that share their bytes would multiply the work.
    packedBytes += size;
    if (packedBytes > bytes.length) throw new Error("its entries overlap");
    const path = pathOf(bytes.subarray(at + 46, extras));
    yield {
      path,
      unpack(count) {
        const method = short(at + 10);
        if (short(at + 8) & 1) throw new Error(`${path} has a password`);
        if (method !== STORED && method !== DEFLATED) {
          throw new Error(`${path} is compressed by another method than Deflate`);
        }
        const start = header + 30 + short(header + 26) + short(header + 28);
        const packed = bytes.subarray(start, start + size);
        if (method === STORED) count(packed.length);
        const content = method === STORED ? packed : inflate(packed, count);
        if (crc32(content) !== long(at + 16)) throw new Error(`${path} fails its checksum`);
        return content;
      },
    };
  }
}
