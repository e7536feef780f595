// LaTeX with a run's numbers in it. No name of the user's ever goes in.

import type { Instance, LpStep } from "trunkline";
import { item } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";

const { raw } = String;

export const texNumber = (value: number) =>
  formatNumber(value)
    .replaceAll(",", "{,}")
    .replace(/e(-?\d+)/, raw`\cdot 10^{$1}`);

const aligned = (rows: string[]) => raw`\begin{aligned}${rows.join(raw`\\`)}\end{aligned}`;

/** The rooted LP of sections 3.1 and 4.1. */
export function programTex({ model }: Instance, lambda: readonly number[], { ranks }: LpStep) {
  const isShort = ranks.length === 1;
  const k = isShort ? item(ranks, 0) : "k";
  const top = raw`${k}\,t_{${k}} + \sum_i d_{i${isShort ? "" : "k"}}`;
  const height = item(lambda, 0);
  const median = isShort
    ? height === 1
      ? top
      : raw`${texNumber(height)}\,(${top})`
    : raw`\sum_k (\lambda_k - \lambda_{k+1})(${top})`;
  const price = model.type === "strategic" ? raw` + ${texNumber(model.alpha)}\sum_j x_j` : "";
  const budget =
    model.type === "tactical" ? raw`,\quad \sum_j x_j \le ${texNumber(model.budget)}` : "";
  const excess = isShort ? "d_i" : "d_{ik}";
  return aligned([
    raw`\min\ & \textstyle ${median}${price}`,
    raw`\text{s.t.}\ & \textstyle y_i = w_i \sum_{j \in \text{path}(i)} (l_j - x_j)`,
    raw`& ${excess} \ge y_i - t_{${k}},\quad ${excess} \ge 0`,
    raw`& \textstyle 0 \le x_j \le l_j${budget}`,
  ]);
}

export function boundTex({ model }: Instance, alpha: number, bound: number): string {
  const isTactical = model.type === "tactical";
  const total = (price: string) => raw`\textstyle\sum_j l_j \cdot \min(${price}, W_j)`;
  const refund = isTactical ? raw` - ${texNumber(alpha)} \cdot ${texNumber(model.budget)}` : "";
  return aligned([
    raw`& ${total(raw`\alpha`)}${isTactical ? raw` - \alpha L` : ""}`,
    raw`& = ${total(texNumber(alpha))}${refund}`,
    raw`& = ${texNumber(bound)}`,
  ]);
}

export const RECURSION_TEX = [
  raw`G_v(q) = \min\nolimits_{q_1 + q_2 = q}\ \text{branch}_1(q_1) + \text{branch}_2(q_2)`,
  raw`\text{branch}_c(q) = \min \{\, B_c(q),\ \alpha\, l_c + G_c(q) \,\}`,
];
