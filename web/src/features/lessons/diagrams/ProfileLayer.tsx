import type { Facility } from "trunkline";
import { item, largest, sum } from "../../../basics/arrays.ts";
import { formatNumber } from "../../../basics/format.ts";
import type { Network } from "../../../drawing/network.ts";
import { discsPath } from "../../../drawing/paths.ts";
import { useMapLayer } from "../../../stage/hooks.ts";
import type { LayerProps } from "../../../state/layer-props.ts";
import { usePlayground } from "../../../state/playground.ts";
import { useQuery } from "../../../state/use-query.ts";
import { profileOf, type Sample, valleysOf } from "./profile.ts";
import "./diagrams.css";

/** In pixels: the room for names between the stations and the curve, and that above the curve. */
const CLEARANCE = 30;
const HEADROOM = 10;

/** Draws the cost along the road above it, for the problem as the student has set it. */
export function useProfile(isShown = false): readonly Sample[] | undefined {
  const instance = usePlayground().document.instance.value;
  const samples = useQuery(isShown ? instance : undefined, async function* (asked, ask) {
    yield await profileOf(asked, ask);
  })?.value;
  useMapLayer((layer) => samples && <ProfileLayer {...layer} samples={samples} />);
  return samples;
}

/** How far along the road a node is, and so the edge that starts at it. */
const reachOf = ({ edges }: Network, node: number) =>
  sum(edges.slice(0, node).map(({ length }) => length));

/** How far along the road the middle of a facility is. */
function middleOf({ nodes, segments }: Facility, network: Network): number {
  const before = (edge: number) => reachOf(network, edge);
  const places = [
    ...nodes.map((node) => before(network.indexOf(node))),
    ...segments.flatMap(({ edge, start, end }) => [before(edge) + start, before(edge) + end]),
  ];
  return (Math.min(...places) + Math.max(...places)) / 2;
}

function ProfileLayer({
  scene,
  network,
  answer,
  samples,
}: LayerProps & { samples: readonly Sample[] }) {
  const [first, last] = [scene.station(0), scene.station(network.nodes.length - 1)];
  const costs = samples.map(({ cost }) => cost);
  const least = Math.min(...costs);
  const floor = first.y - largest(scene.stations.map(({ radius }) => radius)) - CLEARANCE;
  const stretch = Math.max(floor - HEADROOM, 0) / (largest(costs) - least || 1);
  const road = reachOf(network, network.edges.length);
  const pointOf = ({ at, cost }: Sample) => ({
    x: first.x + ((last.x - first.x) * at) / road,
    y: floor - (cost - least) * stretch,
  });
  const points = samples.map(pointOf);
  const curve = `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`;
  const valleys = valleysOf(samples).map((valley) => ({ ...pointOf(valley), radius: 4 }));
  const result = answer?.result;
  const ball = result && pointOf({ at: middleOf(result.facility, network), cost: result.value });
  return (
    <g class="profile" data-testid="profile" data-valleys={valleys.length}>
      <path class="profile__ground" d={`${curve}V${first.y}H${item(points, 0).x}z`} />
      <path class="profile__least" d={`M${first.x} ${floor}H${last.x}`} />
      <path class="profile__curve" d={curve} />
      <path class="profile__valleys" d={discsPath(valleys)} />
      {ball && (
        <>
          <circle cx={ball.x} cy={ball.y} r={6} />
          <text x={ball.x} y={ball.y} dy="-0.9em">
            {formatNumber(result.value)}
          </text>
        </>
      )}
    </g>
  );
}
