// The manual's table of what is solved, for its test and for the benchmark.

import { readPage } from "../manual.js";

const cellsOf = (line) => line.slice(2, -2).split(" | ");

const [table] = /^\| Network .*\n(\|.*\n)+/m.exec(readPage("docs/reference/problems.md").prose);
const [head, , ...lines] = table.trim().split("\n");

export const HEADINGS = cellsOf(head);
export const LAMBDAS = HEADINGS.slice(4);

/** Each has its four `labels`, and for each of `LAMBDAS` a route, or nothing if it is refused. */
export const ROWS = lines.map(cellsOf).map((cells) => ({
  labels: cells.slice(0, 4),
  routes: cells.slice(4).map((cell) => (cell === "Refused" ? undefined : cell.split("`")[1])),
}));

const MODELS = ["Continuous", "Discrete"].flatMap((kind) => [
  `${kind} tactical`,
  `${kind} strategic`,
]);

/** Every kind of problem that can be stated. Only a strategic model has a β. */
export const KINDS = ["Tree", "Cycles"].flatMap((network) =>
  MODELS.flatMap((model) =>
    ["Any", "Few"].flatMap((ends) =>
      ["None", "Others", ...(model.endsWith("strategic") ? ["β"] : [])].flatMap((extensions) =>
        LAMBDAS.map((lambda) => ({ network, model, ends, extensions, lambda })),
      ),
    ),
  ),
);

const covers = (label, value) =>
  label === "–" || label.split(", ").some((word) => value.startsWith(word));

/** The cells that speak of a kind. There should be one. */
export function routesOf({ network, model, ends, extensions, lambda }) {
  const values = [network, model, ends, extensions];
  return ROWS.filter(({ labels }) => labels.every((label, i) => covers(label, values[i]))).map(
    ({ routes }) => routes[LAMBDAS.indexOf(lambda)],
  );
}
