import { useMemo } from "preact/hooks";
import { item } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import type { Picking } from "../use-picked-entry.ts";
import { type Branch, entriesOf, symbolOf, type Term, type Working } from "../working.ts";
import { Scroller, Sheet } from "./Sheet.tsx";

export const formatEntry = (entry: number) => (entry < Infinity ? formatNumber(entry) : "∞");

/** How one entry follows from the recursion, with the numbers put in. */
export function Arithmetic(props: Picking) {
  const { entry, explanation, nameOf } = props;
  const { step, q } = entry;
  const working = useMemo(() => explanation.workingOf(step), [explanation, step]);
  const { branches, own } = working;
  const splits = item(working.splits, q);
  const value = item(entriesOf(step), q);
  const best = value < Infinity ? item(step.firstShares, q) : undefined;
  return (
    <Sheet
      title={`${symbolOf(step)}(${q}) at ${nameOf(step)} = ${formatEntry(value)}`}
      note={branches.length > 0 && "the least sum of min{walk, build}"}
    >
      <Scroller label="The arithmetic of the entry">
        {branches.length > 0 && splits.length > 0 && (
          <table class="step-figures dp-splits">
            <thead>
              <tr>
                <th scope="col">{branches.length > 1 ? "q₁ + q₂" : "q"}</th>
                {branches.map(({ child }) => (
                  <th key={child.vertex} scope="col">
                    {nameOf(child)}
                  </th>
                ))}
                <th scope="col">Sum</th>
              </tr>
            </thead>
            <tbody>
              {splits.map(({ terms, total }, row) => (
                <tr key={row} data-best={terms[0]?.q === best}>
                  <th scope="row">{terms.map((term) => term.q).join(" + ")}</th>
                  {terms.map((term) => (
                    <TermCell key={term.branch.child.vertex} {...props} term={term} />
                  ))}
                  <td>{formatEntry(total)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
        {(branches.length === 0 || own > 0) && <p class="dp-note">{baseCase(working, props)}</p>}
        {branches.map((branch) => (
          <p key={branch.child.vertex} class="dp-note">
            <b>Link to {nameOf(branch.child)} unbuilt:</b> {walk(branch, props)}
          </p>
        ))}
      </Scroller>
    </Sheet>
  );
}

function TermCell({ term, explanation, nameOf, onPick }: Picking & { term: Term }) {
  const { branch, q, walking, building, below } = term;
  const { child, length } = branch;
  const name = `${symbolOf(child)}(${q}) at ${nameOf(child)} = ${formatEntry(below)}`;
  return (
    <td>
      {"min{"}
      <span data-least={walking <= building && walking < Infinity}>{formatEntry(walking)}</span>,{" "}
      <span data-least={building < walking}>
        {formatNumber(explanation.alpha)} × {formatNumber(length)} +{" "}
        <button
          type="button"
          title={name}
          aria-label={name}
          onClick={() => onPick({ step: child, q })}
        >
          {formatEntry(below)}
        </button>
      </span>
      {"}"}
    </td>
  );
}

function baseCase({ breaksGuess, own, branches }: Working, props: Picking): string {
  const { entry, explanation, nameOf } = props;
  const name = nameOf(entry.step);
  if (breaksGuess) {
    return `The guess is that ${name} pays r = ${formatNumber(explanation.r)}. A line that reaches it makes it pay 0, so every entry is ∞.`;
  }
  const standing = `${name} is on the line and pays 0, ${own ? "which is r, so it is counted" : "so it is not counted"}`;
  return branches.length > 0
    ? `${standing}. The children share the other q − 1.`
    : `A leaf has nothing below it to build. ${standing}: the entry is 0 for q = ${own}, and ∞ for any other q.`;
}

function walk({ walkers, counted, fitsGuess, total }: Branch, props: Picking): string {
  const { r, critical, high, low } = props.explanation;
  const { node: name } = props.names;
  const payments = walkers.map(({ node, weight, distance, cost }, rank) => {
    const [w, d, paid] = [weight, distance, cost].map(formatNumber);
    return `${name(node)} pays ${w} × ${d} = ${paid}${rank < counted ? " (counted)" : ""}`;
  });
  if (!fitsGuess) {
    return `${payments.join(", ")}. But ${name(critical)} must pay r = ${formatNumber(r)}, so every B is ∞.`;
  }
  const terms = walkers.flatMap(({ cost }, rank) => {
    const lambda = rank < counted ? high : low;
    return lambda === 0
      ? []
      : (lambda === 1 ? "" : `${formatNumber(lambda)} × `) + formatNumber(cost);
  });
  const sides = new Set([terms.join(" + ") || "0", formatNumber(total)]);
  return `${payments.join(", ")}. So B(${counted}) = ${[...sides].join(" = ")}; other B are ∞.`;
}
