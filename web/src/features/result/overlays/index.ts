export { ComparisonTable } from "./ComparisonTable.tsx";
export { ConvexityDialog } from "./ConvexityDialog.tsx";
export { PinnedKey, PinnedLine } from "./PinnedLine.tsx";
export { ProofKey } from "./ProofKey.tsx";
export { ProofMarks } from "./ProofMarks.tsx";
export { ProofText } from "./ProofText.tsx";
