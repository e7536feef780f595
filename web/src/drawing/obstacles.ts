import { item } from "../basics/arrays.ts";
import { type Box, clamp, type Size } from "./geometry.ts";

const CELL = 24;

type Meets = (box: Box) => boolean;

/** Shapes in a frame, filed on a grid so that a box is tested only against those near it. */
export function createObstacles(frame: Size) {
  const columns = Math.floor(frame.width / CELL) + 1;
  const rows = Math.floor(frame.height / CELL) + 1;
  const cells = Array.from({ length: rows * columns }, (): Meets[] => []);
  const step = (at: number, most: number) => Math.floor(clamp(at, 0, most) / CELL);

  /** Visits the cells under a box until one is found. */
  function someCell({ x, y, width, height }: Box, isFound: (cell: Meets[]) => boolean): boolean {
    const left = step(x, frame.width);
    const right = step(x + width, frame.width);
    const bottom = step(y + height, frame.height);
    for (let row = step(y, frame.height); row <= bottom; row += 1) {
      for (let column = left; column <= right; column += 1) {
        if (isFound(item(cells, row * columns + column))) return true;
      }
    }
    return false;
  }

  return {
    add(extent: Box, meets: Meets): void {
      someCell(extent, (cell) => {
        cell.push(meets);
        return false;
      });
    },
    meet: (box: Box) => someCell(box, (cell) => cell.some((meets) => meets(box))),
  };
}
