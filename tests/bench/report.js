// Markdown for the benchmark's results.

const brief = (value) => Number(value.toPrecision(2)).toLocaleString("en");

export function timeOf(run) {
  if (!run) return "–";
  const text = run.time < 1000 ? `${brief(run.time)} ms` : `${brief(run.time / 1000)} s`;
  return run.isLate ? `> ${text}` : text;
}

export const times = (factor) => `${brief(factor)}×`;

/** A share that is only rounding shows as 0. */
export const percent = (share) =>
  `${(Math.abs(share) < 1e-8 ? 0 : 100 * share).toLocaleString("en", { maximumSignificantDigits: 2 })}%`;

export const gapOf = ({ value, lowerBound }) => (value > 0 ? 1 - lowerBound / value : 0);

/** The time of a proof, or else the gap that was left. */
export const outcomeOf = (run) =>
  run.isLate ? `gap ${percent(gapOf(run))} after ${timeOf({ time: run.time })}` : timeOf(run);

export function speedUp(ours, peer) {
  if (ours.isLate) return peer.isLate ? "neither" : `< ${times(peer.time / ours.time)}`;
  return `${peer.isLate ? "> " : ""}${times(peer.time / ours.time)}`;
}

export function printRow(...cells) {
  console.log(`| ${cells.map((cell) => cell.toLocaleString("en")).join(" | ")} |`);
}

export function printHead(...names) {
  printRow(...names);
  console.log(`${"|---".repeat(names.length)}|`);
}
