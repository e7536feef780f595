import { useMemo } from "preact/hooks";
import { item, largest } from "../basics/arrays.ts";
import { COST_LEVELS, costLevel } from "../drawing/cost-levels.ts";
import { countedCustomers } from "../drawing/counting.ts";
import type { Detail } from "../drawing/detail.ts";
import { boundingBox, grow } from "../drawing/geometry.ts";
import { outerRadius } from "../drawing/labels.ts";
import type { Network } from "../drawing/network.ts";
import { discsPath } from "../drawing/paths.ts";
import type { Scene } from "../drawing/scene.ts";
import type { LayerProps } from "../state/layer-props.ts";
import type { Answer } from "../state/solution.ts";
import { MOST_SEPARATE_MARKS, nodesOf, nodesOnLine } from "./layer.ts";
import "./StationLayer.css";

/** Where nodes are left out, this many of those that count are drawn all the same. */
const ALWAYS_DRAWN = 100;
const COST_LOOKS = Array.from({ length: COST_LEVELS + 1 }, (_, level) => `cost-${level}`);

/** The nodes: area shows weight, colour cost and a ring that it counts. The line's are its stops. */
export function StationLayer({ scene, network, answer, detail }: LayerProps & { detail: Detail }) {
  const { lookOf, counted } = useMemo(() => readingOf(network, answer), [network, answer]);
  const root = answer?.instance.model.root;
  const isDense = detail.isThinned || detail.nodes.length > MOST_SEPARATE_MARKS;
  const discOf = useMemo(() => {
    const discs = new Array<string | undefined>(network.nodes.length);
    return (node: number) => (discs[node] ??= discsPath([scene.station(node)]));
  }, [scene, network]);
  const extra = detail.isThinned ? [...counted].slice(0, ALWAYS_DRAWN) : [];
  const nodes = extra.length > 0 ? [...new Set([...detail.nodes, ...extra])] : detail.nodes;
  const ringWidth = isDense ? 0.9 : Math.max(scene.lineWidth * 0.22, 1.25);
  const rings = nodes
    .filter((node) => counted.has(node))
    .map(scene.station)
    .map((station) => ({
      ...station,
      radius: isDense ? station.radius + 1 : outerRadius(station, scene),
    }));

  function merged() {
    const paths = new Map<string, string[]>();
    for (const node of nodes) {
      const look = lookOf(node);
      const discs = paths.get(look);
      if (discs) discs.push(discOf(node));
      else paths.set(look, [discOf(node)]);
    }
    // Sorting the looks by name draws the dearest customers and the stops on top.
    return [...paths.keys()]
      .sort()
      .map((look) => <path key={look} data-look={look} d={paths.get(look)?.join("")} />);
  }
  const separate = () =>
    nodes.map((node) => {
      const { x, y, radius } = scene.station(node);
      return <circle key={node} data-look={lookOf(node)} cx={x} cy={y} r={radius} />;
    });
  return (
    <g
      class={isDense ? "stations stations--dense" : "stations"}
      style={{ "--line-width": `${scene.lineWidth}px` }}
    >
      {isDense ? merged() : separate()}
      <path class="counted" d={discsPath(rings)} stroke-width={ringWidth} />
      {root !== undefined && <RootMark scene={scene} node={network.indexOf(root)} />}
    </g>
  );
}

function RootMark({ scene, node }: { scene: Scene; node: number }) {
  const station = scene.station(node);
  const reach = Math.max(outerRadius(station, scene), 5);
  const square = grow(boundingBox([station]), reach);
  return <rect class="root-mark" data-testid="root" {...square} rx={reach / 4} />;
}

/** What an answer says of each node. One that is in several groups shows the dearest. */
export function readingOf(network: Network, answer: Answer | undefined) {
  const { nodes, groups } = network;
  const costs = answer?.result.customers.costs;
  // Just after the groups are edited, the answer is about other customers.
  if (!answer || costs?.length !== (groups ?? nodes).length) {
    return { lookOf: () => "unsolved", counted: new Set<number>() };
  }
  const onLine = nodesOnLine(network, answer);
  const highest = largest(costs);
  const costOf = (node: number) =>
    groups
      ? largest(item(nodes, node).groups.map((group) => item(costs, group)))
      : item(costs, node);
  return {
    lookOf: (node: number) =>
      onLine.has(node) ? "stop" : item(COST_LOOKS, costLevel(costOf(node), highest)),
    counted: new Set(
      countedCustomers(answer.result).flatMap((customer) => nodesOf(network, { customer })),
    ),
  };
}
