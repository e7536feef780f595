import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { BranchStep } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import { formatNumber } from "../../basics/format.ts";
import { useSize } from "../../browser/use-size.ts";
import { describeBranch } from "../frames/branching.ts";
import { formatBound, type Names } from "../frames/words.ts";
import { Sheet } from "./Sheet.tsx";
import { type Slot, searchLayout } from "./search-layout.ts";
import "./SearchTree.css";

/** In the drawing's units, of which 16 make a rem. */
const CELL = { width: 108, height: 42 };
const BOX = { width: 102, height: 30 };
const MOST_CHARACTERS = 18;
/** Boxes further from the view than this many columns are not drawn. */
const REACH = 24;

const FATES = { branched: "split", settled: "solved", pruned: "pruned", stopped: "stopped" };

const xOf = ({ column }: Slot) => column * CELL.width;
/** The first row holds only a dot. */
const yOf = ({ row }: Slot) => (row === 0 ? 4 : (row - 1) * CELL.height + 18);
const shortened = (text: string) =>
  text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS - 1)}…` : text;

interface Props {
  steps: readonly BranchStep[];
  at: number;
  names: Names;
}

/** The families of lines met so far, and those still waiting. It scrolls to follow the search. */
export function SearchTree({ steps, at, names }: Props) {
  const { slots, columns } = useMemo(() => searchLayout(steps), [steps]);
  const [scroller, size] = useSize<HTMLElement>();
  const [middle, setMiddle] = useState(0);
  const width = columns * CELL.width;
  const height = largest(slots.map(yOf)) + BOX.height + 4;
  const current = item(slots, at + 1);
  useLayoutEffect(() => {
    const view = scroller.current;
    if (!view || !size) return;
    const scale = (view.firstElementChild?.clientWidth ?? width) / width;
    view.scrollTo(xOf(current) * scale - size.width / 2, yOf(current) * scale - size.height / 2);
    setMiddle(current.column);
  }, [scroller, size, current, width]);

  const known = steps.flatMap((step, index) => {
    const slot = item(slots, index + 1);
    const parent = slot.parent ?? 0;
    return parent <= at + 1 ? { step, index, slot, above: item(slots, parent) } : [];
  });
  const links = known.map(({ slot, above }) => {
    const start = yOf(above) + (above.row === 0 ? 0 : BOX.height);
    return `M${xOf(above)} ${start}V${yOf(slot) - 6}H${xOf(slot)}v6`;
  });
  return (
    <Sheet
      title="The search tree"
      note={`Best so far ${formatNumber(item(steps, at).bestValue)}. ★ found a new best; dashed ones wait.`}
    >
      <section
        class="step-sheet__scroller"
        aria-label="The search tree"
        tabindex={0}
        ref={scroller}
        onScroll={({ currentTarget: { scrollLeft, clientWidth, scrollWidth } }) =>
          setMiddle(Math.round(((scrollLeft + clientWidth / 2) / scrollWidth) * columns))
        }
      >
        <svg
          class="search-tree"
          viewBox={`0 0 ${width} ${height}`}
          style={{ width: `${width / 16}rem` }}
          role="img"
          aria-label={`${at + 1} of ${steps.length} families of lines are dealt with`}
        >
          <path d={links.join("")} />
          <circle cx={xOf(item(slots, 0))} cy={4} r={3} />
          {known
            .filter(({ slot }) => Math.abs(slot.column - middle) <= REACH)
            .map(({ step, index, slot }) => {
              const { label } = describeBranch(step, names);
              const fate = `${FATES[step.fate]}${step.found ? " ★" : ""}`;
              return (
                <g
                  key={step.id}
                  data-fate={index > at ? "waiting" : step.fate}
                  data-current={index === at}
                  transform={`translate(${xOf(slot)} ${yOf(slot)})`}
                >
                  <title>{label}</title>
                  <rect x={-BOX.width / 2} {...BOX} rx={6} />
                  <text y={12.5}>{shortened(label)}</text>
                  <text class="search-tree__bound" y={24.5}>
                    ≥ {formatBound(step.bound)} {index <= at && fate}
                  </text>
                </g>
              );
            })}
        </svg>
      </section>
    </Sheet>
  );
}
