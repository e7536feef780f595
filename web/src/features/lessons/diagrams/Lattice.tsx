import type { Facility, Instance, NodeId } from "trunkline";
import { item, largest } from "../../../basics/arrays.ts";
import type { Point } from "../../../drawing/geometry.ts";
import { linesPath } from "../../../drawing/paths.ts";
import { linesThrough } from "./lines-through.ts";
import { Plot } from "./Plot.tsx";

interface Props {
  instance: Instance;
  root: NodeId;
  a: Facility;
  b: Facility;
}

const isWithin = (part: readonly number[], whole: readonly number[]) =>
  part.every((edge) => whole.includes(edge));

/** The lines through a root as small maps, each joined to those with one edge more. */
export function Lattice({ instance, root, a, b }: Props) {
  const levels = linesThrough(instance, root);
  const all = [...instance.edges.keys()];
  const holds = ({ segments }: Facility, edge: number) => segments.some((s) => s.edge === edge);
  const names = new Map([
    [String(all.filter((edge) => holds(a, edge))), "A"],
    [String(all.filter((edge) => holds(b, edge))), "B"],
    [String(all.filter((edge) => holds(a, edge) || holds(b, edge))), "∪"],
    [String(all.filter((edge) => holds(a, edge) && holds(b, edge))), "∩"],
  ]);
  const places = new Map(instance.nodes.map(({ id, x = 0, y = 0 }) => [id, { x, y }]));
  const placeOf = (id: NodeId) => places.get(id) ?? { x: 0, y: 0 };
  const reach = (axis: keyof Point) =>
    largest([...places.values()].map((place) => Math.abs(place[axis] - placeOf(root)[axis])));
  const title = `The ${levels.flat().length} lines through ${root}`;
  return (
    <div class="diagram__sheet diagram__sheet--lattice">
      <p class="step-sheet__head">
        <b>{title}</b> marked: A, B, union, intersection
      </p>
      <Plot label={`${title}, among them A, B, their union and their intersection`}>
        {({ width, height }) => {
          const pitch = width / levels.length;
          const rise = height / largest(levels.map((level) => level.length));
          const scale = Math.min((0.3 * pitch) / reach("x"), (0.36 * rise) / reach("y"));
          const half = scale * reach("x") + 3;
          const cells = levels.flatMap((level, column) =>
            level.map((line, row) => ({
              line,
              name: names.get(String(line)),
              x: (column + 0.5) * pitch,
              y: ((row + 0.5) * height) / level.length,
            })),
          );
          const links = cells.flatMap((from) =>
            cells
              .filter(({ line }) => line.length === from.line.length + 1)
              .filter(({ line }) => isWithin(from.line, line))
              .map((to) => ({
                from: { x: from.x + half, y: from.y },
                to: { x: to.x - half, y: to.y },
              })),
          );
          const small = (id: NodeId) => ({
            x: scale * (placeOf(id).x - placeOf(root).x),
            y: scale * (placeOf(root).y - placeOf(id).y),
          });
          const pathOf = (edges: readonly number[]) =>
            linesPath(
              edges
                .map((edge) => item(instance.edges, edge))
                .map(({ from, to }) => ({ from: small(from), to: small(to) })),
            );
          return (
            <>
              <path class="lattice__links" d={linesPath(links)} />
              {cells.map(({ line, name, x, y }) => (
                <g key={String(line)} class="lattice__line" transform={`translate(${x} ${y})`}>
                  {name && <rect x={-half} y={-rise / 2} width={2 * half} height={rise} rx={4} />}
                  <path d={pathOf(all)} />
                  <path class="lattice__built" d={`M0 0h0${pathOf(line)}`} />
                </g>
              ))}
              {cells.map(
                ({ name, x, y }) =>
                  name && (
                    <text
                      key={name}
                      class="lattice__name"
                      x={x - half}
                      y={y}
                      dx="-0.2em"
                      dy="0.35em"
                    >
                      {name}
                    </text>
                  ),
              )}
            </>
          );
        }}
      </Plot>
    </div>
  );
}
