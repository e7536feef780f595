import { useMemo } from "preact/hooks";
import type { ExistingFacilities, Segment } from "trunkline";
import { item, largest } from "../../basics/arrays.ts";
import { fontsLoaded, textMeasurer } from "../../browser/text-metrics.ts";
import { useSize } from "../../browser/use-size.ts";
import { detailOf } from "../../drawing/detail.ts";
import { centreOf, clamp, distance, type Point, type Size } from "../../drawing/geometry.ts";
import { placeLabels } from "../../drawing/labels.ts";
import { pointOn } from "../../drawing/line.ts";
import type { Network } from "../../drawing/network.ts";
import { discsPath, linesPath } from "../../drawing/paths.ts";
import { sceneOf, trackPiece } from "../../drawing/scene.ts";
import { pointOf } from "../../sketch/aiming.ts";
import type { Sketch } from "../../sketch/sketch.ts";
import { tallyOf } from "./tally.ts";
import "./ClassMap.css";

interface Props {
  label: string;
  network: Network;
  existing: ExistingFacilities | undefined;
  /** The more of them built a stretch, the wider it is. */
  lines: readonly Sketch[];
  isCounted?: boolean;
  best?: Sketch | undefined;
}

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

export function ClassMap(props: Props) {
  const [frame, size] = useSize<HTMLDivElement>();
  return (
    <div class="class-map" ref={frame}>
      {size && size.width > 0 && <Drawing {...props} size={size} />}
    </div>
  );
}

/** Where all stands that does not depend on the class. */
function groundOf(network: Network, size: Size) {
  const plain = sceneOf(network, size);
  const typeSize = clamp(Math.min(size.width / 62, size.height / 28), 10.5, 22);
  // Names keep clear of the widest line and of the counts on it.
  const scene = { ...plain, lineWidth: plain.lineWidth * 1.4 };
  const detail = detailOf(scene, network);
  const measure = textMeasurer(typeSize, 550);
  const lettering = { measureName: measure, measureLength: measure, covered: NOWHERE };
  return { scene, detail, typeSize, names: placeLabels(scene, detail, lettering).names };
}

function Drawing({
  label,
  network,
  existing,
  lines,
  isCounted,
  best,
  size,
}: Props & { size: Size }) {
  const { scene, detail, typeSize, names } = useMemo(
    () => groundOf(network, size),
    [network, size, fontsLoaded.value],
  );
  const tally = useMemo(() => tallyOf(lines), [lines]);
  const pieceOf = ({ edge, start, end }: Segment) => trackPiece(scene.track(edge), start, end);
  const most = largest([...tally.edges.values(), ...tally.points.map(({ count }) => count)]);
  const widest = scene.lineWidth * (isCounted ? 1.4 : 0.8);
  const ringAt = ({ ends }: Sketch, margin: number) => {
    const spot = item(ends, 0);
    const radius = "node" in spot ? scene.station(spot.node).radius : 0;
    return { ...pointOf(scene, spot), radius: radius + margin };
  };

  // The largest counts come first, and one that would cover another is left out.
  const tags: (Point & { count: number; edge?: number })[] = [];
  const wanted = [
    ...[...tally.edges].map(([edge, count]) => ({
      ...pointOn(scene.track(edge), 0.5),
      count,
      edge,
    })),
    ...tally.points.map(({ sketch, count }) => ({ ...ringAt(sketch, 0), count })),
  ];
  for (const tag of isCounted ? wanted.sort((a, b) => b.count - a.count) : []) {
    if (tags.every((other) => distance(tag, other) > 1.7 * typeSize)) tags.push(tag);
  }

  return (
    <svg viewBox={`0 0 ${size.width} ${size.height}`} role="img" aria-label={label}>
      <path
        class="class-map__existing"
        d={
          linesPath(existing?.segments?.map(pieceOf) ?? []) +
          discsPath(existing?.nodes?.map((id) => scene.station(network.indexOf(id))) ?? [])
        }
        stroke-width={scene.lineWidth}
      />
      <path class="class-map__tracks" d={linesPath(detail.edges.map(scene.track))} />
      {best && (
        <path
          class="class-map__best"
          data-testid="class-optimum"
          d={
            best.ends.length === 1
              ? discsPath([ringAt(best, typeSize * 0.6)])
              : linesPath([...best.pieces.values()].map(pieceOf))
          }
          stroke-width={lines.length > 0 ? widest + typeSize * 0.7 : widest}
        />
      )}
      <g class="class-map__built">
        {tally.stretches.map((stretch) => (
          <path
            key={`${stretch.edge} ${stretch.start}`}
            d={linesPath([pieceOf(stretch)])}
            stroke-width={2 + ((widest - 2) * stretch.count) / most}
          />
        ))}
        {tally.points.map(({ sketch, count }, index) => (
          <path
            key={index}
            d={discsPath([ringAt(sketch, 4)])}
            stroke-width={2 + (6 * count) / most}
          />
        ))}
      </g>
      <path class="class-map__nodes" d={discsPath(detail.nodes.map(scene.station))} />
      {names.map((name) => (
        <text key={name.index} font-size={typeSize * (name.scale ?? 1)} {...centreOf(name)}>
          {name.text}
        </text>
      ))}
      {tags.map(({ x, y, count, edge }, index) => {
        const height = typeSize * 1.4;
        const width = Math.max(height, typeSize * (0.6 + 0.62 * String(count).length));
        return (
          <g key={index} class="class-map__count" data-edge={edge}>
            <rect x={x - width / 2} y={y - height / 2} {...{ width, height }} rx={height / 2} />
            <text x={x} y={y} font-size={typeSize}>
              {count}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
