import { useMemo } from "preact/hooks";
import type { ExistingFacilities, Facility, Segment } from "trunkline";
import { centreOf } from "../../../drawing/geometry.ts";
import type { Network } from "../../../drawing/network.ts";
import { discsPath, linesPath } from "../../../drawing/paths.ts";
import { trackPiece } from "../../../drawing/scene.ts";
import { figureOf, NAME_SIZE, NUMBER_SIZE } from "./figure-layout.ts";
import "./Figure.css";

/** More nodes would drown the line, as all is black. */
const MOST_MARKED_NODES = 400;

interface Props {
  network: Network;
  existing: ExistingFacilities | undefined;
  facility: Facility | undefined;
}

/** The network in black and white, with its weights and lengths, and a line if there is one. */
export function Figure({ network, existing, facility }: Props) {
  const figure = useMemo(() => figureOf(network), [network]);
  const { scene, detail, holdsWeights } = figure;
  const { size, lineWidth } = scene;
  const pieceOf = ({ edge, start, end }: Segment) => trackPiece(scene.track(edge), start, end);
  const built = new Set(facility?.nodes.map(network.indexOf));
  const tips = facility?.segments.flatMap((segment) => {
    const { from, to } = pieceOf(segment);
    const isShort = segment.end < scene.track(segment.edge).length;
    return [...(segment.start > 0 ? [from] : []), ...(isShort ? [to] : [])];
  });
  const rings = existing?.nodes?.map((id) => scene.station(network.indexOf(id)));
  const isDense = network.nodes.length > MOST_MARKED_NODES;
  // A line of one node has nothing else to show for it.
  const marked = isDense ? (built.size === 1 ? [...built] : []) : detail.nodes;
  const key = [
    !network.groups && !isDense && `Weights are in ${holdsWeights ? "the nodes" : "brackets"}.`,
    !isDense && "Lengths are beside the edges.",
    facility && "The line is thick and black.",
    (rings?.length || existing?.segments?.length) && "Existing facilities are grey.",
    !figure.isComplete && "Labels without room are left out.",
  ];
  return (
    <figure class="figure">
      <svg viewBox={`0 0 ${size.width} ${size.height}`} role="img" aria-label="The network">
        <g class="figure__existing">
          <path
            d={linesPath(existing?.segments?.map(pieceOf) ?? [])}
            stroke-width={lineWidth * 2}
          />
          <path d={discsPath(rings ?? [])} stroke-width={lineWidth * 1.6} />
        </g>
        <path
          class="figure__edges"
          d={linesPath(detail.edges.map(scene.track))}
          stroke-width={Math.min(lineWidth / 5, 1)}
        />
        <g class="figure__line">
          <path
            class="figure__edges"
            d={linesPath(facility?.segments.map(pieceOf) ?? [])}
            stroke-width={lineWidth}
          />
          <path d={discsPath(tips?.map((tip) => ({ ...tip, radius: lineWidth * 0.8 })) ?? [])} />
        </g>
        {[false, true].map((isBuilt) => {
          const nodes = marked.filter((node) => built.has(node) === isBuilt);
          return (
            <g key={isBuilt} class="figure__nodes" data-built={isBuilt} font-size={NUMBER_SIZE}>
              <path d={discsPath(nodes.map(scene.station))} />
              {holdsWeights &&
                nodes.map((node) => (
                  <text key={node} x={scene.station(node).x} y={scene.station(node).y}>
                    {figure.weightOf(node)}
                  </text>
                ))}
            </g>
          );
        })}
        {figure.names.map((label) => (
          <text key={label.index} class="figure__name" font-size={NAME_SIZE} {...centreOf(label)}>
            {label.text}
          </text>
        ))}
        {figure.lengths.map((label) => (
          <text key={label.index} font-size={NUMBER_SIZE} {...centreOf(label)}>
            {label.text}
          </text>
        ))}
      </svg>
      <figcaption>{key.filter(Boolean).join(" ")}</figcaption>
    </figure>
  );
}
