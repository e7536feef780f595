import { useMemo } from "preact/hooks";
import { item, largest } from "../basics/arrays.ts";
import { COST_LEVELS, costLevel } from "../drawing/cost-levels.ts";
import { countedCustomers, leftOutCustomers } from "../drawing/counting.ts";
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

/** Where not every node is drawn, this many of each kind of ring are drawn all the same. */
const ALWAYS_DRAWN = 100;
const COST_LOOKS = Array.from({ length: COST_LEVELS + 1 }, (_, level) => `cost-${level}`);

/**
 * The nodes: area shows weight, colour cost, a ring that it counts and a broken ring that it is left
 * out. The line's are its stops.
 */
export function StationLayer({ scene, network, answer, detail }: LayerProps & { detail: Detail }) {
  const { lookOf, counted, leftOut } = useMemo(() => readingOf(network, answer), [network, answer]);
  const root = answer?.instance.model.root;
  const isDense = detail.isThinned || detail.nodes.length > MOST_SEPARATE_MARKS;
  const discOf = useMemo(() => {
    const discs = new Array<string | undefined>(network.nodes.length);
    return (node: number) => (discs[node] ??= discsPath([scene.station(node)]));
  }, [scene, network]);
  const extra = detail.isThinned
    ? [counted, leftOut].flatMap((ringed) => [...ringed].slice(0, ALWAYS_DRAWN))
    : [];
  const nodes = extra.length > 0 ? [...new Set([...detail.nodes, ...extra])] : detail.nodes;
  const ringWidth = isDense ? 0.9 : Math.max(scene.lineWidth * 0.22, 1.25);
  const ringsOn = (ringed: ReadonlySet<number>, denseMargin: number) =>
    discsPath(
      nodes
        .filter((node) => ringed.has(node))
        .map(scene.station)
        .map((station) => ({
          ...station,
          radius: isDense
            ? station.radius + denseMargin
            : outerRadius(station, scene) - ringWidth / 2,
        })),
    );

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
      <path class="counted" d={ringsOn(counted, 1)} stroke-width={ringWidth} />
      {leftOut.size > 0 && (
        <path
          class="left-out"
          data-testid="left-out"
          d={ringsOn(leftOut, 3)}
          stroke-width={Math.max(ringWidth, 1.25)}
        />
      )}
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
    return { lookOf: () => "unsolved", counted: new Set<number>(), leftOut: new Set<number>() };
  }
  const onLine = nodesOnLine(network, answer);
  const highest = largest(costs);
  const costOf = (node: number) =>
    groups
      ? largest(item(nodes, node).groups.map((group) => item(costs, group)))
      : item(costs, node);
  const nodesOfAll = (customers: readonly number[]) =>
    new Set(customers.flatMap((customer) => nodesOf(network, { customer })));
  const leftOut = nodesOfAll(leftOutCustomers(answer.result));
  function lookOf(node: number): string {
    if (onLine.has(node)) return "stop";
    // A node of several groups may still count in another.
    const isAlone = !groups || item(nodes, node).groups.length === 1;
    if (isAlone && leftOut.has(node)) return "left-out";
    return item(COST_LOOKS, costLevel(costOf(node), highest));
  }
  return { lookOf, counted: nodesOfAll(countedCustomers(answer.result)), leftOut };
}
