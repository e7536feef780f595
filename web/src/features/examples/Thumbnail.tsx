import { useMemo } from "preact/hooks";
import type { Facility, Instance, Segment } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import type { Point } from "../../drawing/geometry.ts";
import { networkOfInstance } from "../../drawing/network.ts";
import { linesPath } from "../../drawing/paths.ts";
import { trackOf, trackPiece } from "../../drawing/scene.ts";
import "./Thumbnail.css";

const [WIDTH, HEIGHT, MARGIN] = [250, 104, 10];
/** Beyond this many nodes, only edges are drawn. */
const MOST_DOTS = 150;

function sketchOf(instance: Instance) {
  const network = networkOfInstance(instance);
  const box = network.bounds;
  const scale = Math.min((WIDTH - 2 * MARGIN) / box.width, (HEIGHT - 2 * MARGIN) / box.height);
  const toScreen = ({ x, y }: Point) => ({
    x: WIDTH / 2 + scale * (x - box.x - box.width / 2),
    y: HEIGHT / 2 - scale * (y - box.y - box.height / 2),
  });
  const points = network.positions.map(toScreen);
  const track = (edge: number) => trackOf(network, edge, toScreen);
  const along = ({ edge, start, end }: Segment) => linesPath([trackPiece(track(edge), start, end)]);
  const tracks = linesPath(network.edges.map((_, edge) => track(edge)));
  return { network, points, along, tracks };
}

interface Props {
  /** With at least two nodes at different places. */
  instance: Instance;
  facility?: Facility | undefined;
}

/** A small, still drawing of a network and its line. */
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
