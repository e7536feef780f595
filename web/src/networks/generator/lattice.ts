import { item } from "../../basics/arrays.ts";
import { type Random, uniform } from "./random.ts";
import { ASPECT, type Site } from "./site.ts";

interface Growth {
  /** A triangular lattice is also shaken, by too little for its edges to cross. */
  readonly lattice: "square" | "triangular";
  readonly from: "middle" | "west";
  /** 0 grows a minimum spanning tree of random costs, and 1 their shortest paths from the start. */
  readonly directness: number;
}

const SQUARE_STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;
const TRIANGULAR_STEPS = [...SQUARE_STEPS, [-1, 1], [1, -1]] as const;
const SHAKE = 0.26;

interface Cell {
  readonly column: number;
  readonly row: number;
  readonly x: number;
  readonly y: number;
}

/** The cells nearest to the middle, first to last, which fill a wide rounded box. */
function cellsOf(count: number, isSquare: boolean): Cell[] {
  const rowHeight = isSquare ? 1 : Math.sqrt(3) / 2;
  const rows = Math.max(Math.round(Math.sqrt(count / ASPECT / rowHeight)), 1);
  const reach = Math.ceil(count / rows) + rows;
  const cells: Cell[] = [];
  for (let row = 0; row < rows; row += 1) {
    for (let column = -reach; column <= reach; column += 1) {
      const x = isSquare ? column : column + row / 2;
      cells.push({ column, row, x, y: (row - (rows - 1) / 2) * rowHeight });
    }
  }
  const power = isSquare ? 12 : 6;
  const remoteness = ({ x, y }: Cell) => (x / ASPECT) ** power + y ** power;
  return cells.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, count);
}

/** A spanning tree of a lattice by the Prim–Dijkstra rule, in O(count²) at worst. */
export function growOnLattice(count: number, random: Random, growth: Growth): Site[] {
  const isSquare = growth.lattice === "square";
  const cells = cellsOf(count, isSquare);
  const keyOf = (column: number, row: number) => `${column} ${row}`;
  const free = new Map(cells.map((cell) => [keyOf(cell.column, cell.row), cell]));
  const start =
    growth.from === "west" ? cells.reduce((a, b) => (b.x < a.x ? b : a)) : item(cells, 0);
  const shake = () => (isSquare ? 0 : uniform(random, -SHAKE, SHAKE));

  const sites: Site[] = [];
  const offers: { cell: Cell; parent?: number; cost: number }[] = [{ cell: start, cost: 0 }];
  while (offers.length > 0) {
    const cheapest = offers.reduce((a, b) => (b.cost < a.cost ? b : a));
    offers.splice(offers.indexOf(cheapest), 1);
    const { cell, parent, cost } = cheapest;
    if (!free.delete(keyOf(cell.column, cell.row))) continue;
    for (const [across, up] of isSquare ? SQUARE_STEPS : TRIANGULAR_STEPS) {
      const next = free.get(keyOf(cell.column + across, cell.row + up));
      if (!next) continue;
      offers.push({ cell: next, parent: sites.length, cost: growth.directness * cost + random() });
    }
    sites.push({ x: cell.x + shake(), y: cell.y + shake(), parent });
  }
  return sites;
}
