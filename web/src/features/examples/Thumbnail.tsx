import { useMemo } from "preact/hooks";
import type { Facility, Instance, Segment } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import { between, boundingBox, type Point } from "../../drawing/geometry.ts";
import { networkOf } from "../../drawing/network.ts";
import "./Thumbnail.css";

const [WIDTH, HEIGHT, MARGIN] = [250, 104, 10];
/** Beyond this many nodes, only edges are drawn. */
const MOST_DOTS = 150;

function sketchOf({ nodes, edges, customers }: Instance) {
  const network = networkOf(nodes, edges, customers);
  const box = boundingBox(network.positions);
  const scale = Math.min((WIDTH - 2 * MARGIN) / box.width, (HEIGHT - 2 * MARGIN) / box.height);
  const points = network.positions.map(({ x, y }) => ({
    x: WIDTH / 2 + scale * (x - box.x - box.width / 2),
    y: HEIGHT / 2 - scale * (y - box.y - box.height / 2),
  }));
  const line = (from: Point, to: Point) => `M${from.x} ${from.y}L${to.x} ${to.y}`;
  function along({ edge, start, end }: Segment): string {
    const { from, to, length } = item(network.edges, edge);
    const at = (distance: number) =>
      between(item(points, from), item(points, to), distance / length || 0);
    return line(at(start), at(end));
  }
  const tracks = network.edges.map(({ from, to }) => line(item(points, from), item(points, to)));
  return { network, points, along, tracks: tracks.join("") };
}

interface Props {
  /** With at least two nodes at different places. */
  instance: Instance;
  facility?: Facility | undefined;
}

/** A small, still drawing of a tree and its line. */
export function Thumbnail({ instance, facility }: Props) {
  const { network, points, along, tracks } = useMemo(() => sketchOf(instance), [instance]);
  const heaviest = largest(network.nodes.map(({ weight }) => weight));
  const built = new Set(facility?.nodes.map(network.indexOf));
  const fineness = Math.min(Math.sqrt(30 / points.length), 1);
  return (
    <svg
      class="thumbnail"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      aria-hidden="true"
      style={{ "--line": Math.max(fineness, 0.25) }}
    >
      <path class="thumbnail__tracks" d={tracks} />
      <path class="thumbnail__existing" d={instance.existing?.segments?.map(along).join("")} />
      <path class="thumbnail__facility" d={facility?.segments.map(along).join("")} />
      {points.length <= MOST_DOTS &&
        network.nodes.map(({ weight, groups }, index) => (
          <circle
            key={index}
            cx={item(points, index).x}
            cy={item(points, index).y}
            r={fineness * (1.2 + 2.3 * Math.sqrt(weight / heaviest))}
            data-built={built.has(index)}
            data-grouped={groups.length > 0}
          />
        ))}
    </svg>
  );
}
