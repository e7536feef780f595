import type { ReadonlySignal } from "@preact/signals";
import { item, largest } from "../basics/arrays.ts";
import { formatBrief, formatCount, formatNumber } from "../basics/format.ts";
import { leftOutCustomers, ranksOf } from "../drawing/counting.ts";
import type { Point } from "../drawing/geometry.ts";
import { outerRadius } from "../drawing/labels.ts";
import { type Scene, type Station, trackPiece } from "../drawing/scene.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";
import type { Answer } from "../state/solution.ts";
import { nodesOf } from "./layer.ts";
import type { CustomerWay } from "./use-ways.ts";
import "./CustomerCard.css";

interface Props extends LayerProps {
  ways: ReadonlySignal<CustomerWay[]>;
  isHidden: boolean;
}

/** The pixels that a card needs between its node and the frame. It may overlap the caption. */
const ROOM = { beside: 260, above: 60, below: 90 };

/** Says what the customer that has the attention pays, and why. Screen readers hear it too. */
export function CustomerCard(props: Props) {
  const { attention } = usePlayground();
  const subject = attention.isTaken.value ? undefined : attention.subject.value;
  const [node] = subject ? nodesOf(props.network, subject) : [];
  return <div aria-live="polite">{node !== undefined && <Card {...props} node={node} />}</div>;
}

function Card({ scene, network, answer, ways, isHidden, node }: Props & { node: number }) {
  const { solution } = usePlayground();
  const station = scene.station(node);
  const leg = ways.value[0]?.legs.at(-1);
  const goal = leg && trackPiece(scene.track(leg.edge), leg.start, leg.end).to;
  const isSeen = !isHidden && scene.shows(station);
  return (
    <div
      class={isSeen ? "customer-card" : "visually-hidden"}
      data-testid="customer-card"
      style={isSeen ? placement(scene, station, goal ?? station) : {}}
    >
      <strong>{station.name}</strong>
      {answer &&
        ways.value.map((way) => (
          <div key={way.customer} data-stale={solution.isStale.value}>
            {network.groups && <p>In {item(network.groups, way.customer).name}</p>}
            <Payment answer={answer} way={way} />
          </div>
        ))}
      {ways.value.length === 0 && (
        <p>{network.groups ? "In no group" : `Weight ${formatNumber(station.weight)}`}</p>
      )}
    </div>
  );
}

/** Beside the node or else above or below it, on the side away from where its way leads. */
function placement(scene: Scene, station: Station, goal: Point) {
  const { x, y } = station;
  const { width, height } = scene.size;
  const gap = outerRadius(station, scene) + 6;
  const at = (left: number, top: number, across: number, down: number) => ({
    left: `${left}px`,
    top: `${top}px`,
    translate: `${-100 * across}% ${-100 * down}%`,
  });
  // Shifting by the node's share of the frame keeps a card of any size inside the frame.
  if (goal.x <= x && width - x >= ROOM.beside) return at(x + gap, y, 0, y / height);
  if (goal.x >= x && x >= ROOM.beside) return at(x - gap, y, 1, y / height);
  const isAbove = y >= ROOM.above && (goal.y >= y || height - y < ROOM.below);
  return isAbove ? at(x, y - gap, x / width, 1) : at(x, y + gap, x / width, 0);
}

function Payment({ answer: { instance, result }, way }: { answer: Answer; way: CustomerWay }) {
  const { customer, isToExisting } = way;
  const { weight = 1, cost = instance.cost } =
    (instance.customers ?? instance.nodes)[customer] ?? {};
  const distance = formatNumber(item(result.customers.distances, customer));
  const { first, last } = ranksOf(result, customer);
  const range = (from: string, to: string) => (from === to ? from : `${from} to ${to}`);
  const weights = result.lambda.slice(first, last + 1);
  const least = weights.reduce((low, weight) => Math.min(low, weight));
  const term = isToExisting ? "to existing" : "distance";
  return (
    <>
      <p class="customer-card__sum">
        <Term name="weight" value={formatNumber(weight)} /> ×{" "}
        <Term
          name={cost ? `${cost.type} of ${term}` : term}
          value={cost ? `f(${distance})` : distance}
        />{" "}
        = <Term name="pays" value={formatNumber(item(result.customers.costs, customer))} />
      </p>
      <p>
        Rank {range(formatCount(first + 1), formatCount(last + 1))} of{" "}
        {formatCount(result.lambda.length)} · λ ={" "}
        {range(formatBrief(largest(weights)), formatBrief(least))}
        {leftOutCustomers(result).includes(customer) && " · left out"}
      </p>
    </>
  );
}

function Term({ name, value }: { name: string; value: string }) {
  return (
    <span>
      <small>{name}</small> <b>{value}</b>
    </span>
  );
}
