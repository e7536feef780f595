// The entry `trunkline/files`, apart from the solver so that a page can load it on demand.

export { importNetwork } from "./import.js";
export { readTexts } from "./read/texts.js";
export { MOST_WITH_CYCLES } from "./shared/cycles.js";
export { MOST_BYTES, MOST_NODES } from "./shared/limits.js";
export type * from "./shared/types.js";
export {
  writeEdgeCsv,
  writeGeoJson,
  writeGraphml,
  writeInstance,
  writeNodeCsv,
  writeRows,
} from "./write/index.js";
