export { type ErrorCode, type Path, TrunklineError } from "./error.js";
export { lambdaRises } from "./instance/lambda.js";
export { edgesLeftOut } from "./instance/origin.js";
export { parseInstance } from "./instance/parse.js";
export { hasCycles } from "./instance/topology.js";
export type * from "./instance/types.js";
export {
  type DecodedLink,
  decodeLink,
  encodeLink,
  MOST_LINK_CHARACTERS,
  MOST_QR_CHARACTERS,
} from "./link.js";
export { relativeGap } from "./solver/gap.js";
export { createSolver } from "./solver/solver.js";
export type * from "./solver/solver-types.js";
export type * from "./solver/trace-types.js";
export type * from "./solver/types.js";
