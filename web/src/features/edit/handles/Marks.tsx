import { useMemo } from "preact/hooks";
import type { Point } from "../../../drawing/geometry.ts";
import { pointOn, spanOf } from "../../../drawing/line.ts";
import { discsPath, linesPath } from "../../../drawing/paths.ts";
import type { Station } from "../../../drawing/scene.ts";
import type { Drag } from "../../../map/use-drag.ts";
import type { LayerProps } from "../../../state/layer-props.ts";
import { usePlayground } from "../../../state/playground.ts";
import type { Selection } from "../editing.ts";
import { attachable, type End } from "../edits/network-edits.ts";
import { partnerAt, reach, shareAlong, widestGap } from "./picking.ts";

/** What a press has taken hold of. */
export type Grip =
  | { readonly kind: "node" | "sprout"; readonly node: number }
  | { readonly kind: "split"; readonly edge: number }
  | { readonly kind: "end"; readonly edge: number; readonly end: End };

type Drawing = Pick<LayerProps, "scene" | "network">;
type Press = (event: PointerEvent, grip: Grip) => void;

const RING_GAP = 5;
const KNOB_RADIUS = 9;

export const rings = (stations: readonly Station[]) =>
  discsPath(stations.map(({ x, y, radius }) => ({ x, y, radius: radius + RING_GAP })));

/** Where a node's edges first head for: a bend, or the node at the other end. */
function neighboursOf({ scene, network }: Drawing, node: number): Point[] {
  return network.edges.flatMap(({ from, to }, edge) => {
    if (from !== node && to !== node) return [];
    const track = scene.track(edge);
    return from === node ? (track.via?.[0] ?? track.to) : (track.via?.at(-1) ?? track.from);
  });
}

function Knob({ at, grip, onPress }: { at: Point; grip: Grip; onPress: Press }) {
  return (
    <g
      class="handles__knob"
      data-grip={grip.kind === "end" ? grip.end : grip.kind}
      data-own-gesture
      transform={`translate(${at.x} ${at.y})`}
      onPointerDown={(event) => onPress(event, grip)}
    >
      <circle class="handles__reach" r={reach() + 3} />
      {grip.kind === "end" ? (
        <rect class="handles__end" x={-5.5} y={-5.5} width={11} height={11} rx={2} />
      ) : (
        <>
          <circle class="handles__plus" r={KNOB_RADIUS} />
          <path class="handles__sign" d="M-4 0h8M0-4v8" />
        </>
      )}
    </g>
  );
}

export function SelectionMarks(props: Drawing & { selection: Selection; onPress: Press }) {
  const { scene, network, selection, onPress } = props;
  if ("group" in selection) {
    const members = network.groups?.[selection.group]?.nodes ?? [];
    return <path class="handles__ring" d={rings(members.map((node) => scene.station(node)))} />;
  }
  if ("node" in selection) {
    const { node } = selection;
    const station = scene.station(node);
    const neighbours = neighboursOf(props, node);
    const away = station.radius + RING_GAP + KNOB_RADIUS + reach();
    function clearOf(others: readonly Point[]): Point {
      const angle = widestGap(station, others);
      return { x: station.x + away * Math.cos(angle), y: station.y + away * Math.sin(angle) };
    }
    // At the rim of a narrow map, the freest place is out of reach.
    const freest = clearOf(neighbours);
    const at = scene.shows(freest) ? freest : clearOf([...neighbours, freest]);
    return (
      <>
        <path class="handles__ring" d={rings([station])} />
        <Knob at={at} grip={{ kind: "sprout", node }} onPress={onPress} />
      </>
    );
  }
  const { edge } = selection;
  const track = scene.track(edge);
  const hasRoom = spanOf(track) > 4 * KNOB_RADIUS;
  return (
    <>
      <path class="handles__chosen" d={linesPath([track])} />
      {(["from", "to"] as const).map((end) => (
        <Knob key={end} at={track[end]} grip={{ kind: "end", edge, end }} onPress={onPress} />
      ))}
      {hasRoom && (
        <Knob at={pointOn(track, 0.5)} grip={{ kind: "split", edge }} onPress={onPress} />
      )}
    </>
  );
}

/** What the network would be if the drag ended here. */
export function Ghost(props: Drawing & { drag: Drag<Grip> }) {
  const { scene, network, drag } = props;
  const { subject: grip, start } = drag;
  const instance = usePlayground().document.instance.value;
  const targets = useMemo(() => {
    if (grip.kind !== "end") return "";
    const ids = [...attachable(instance, grip.edge, grip.end)];
    return rings(ids.map((id) => scene.station(network.indexOf(id))));
  }, [instance, grip, scene, network]);

  let disc = { ...drag.at, radius: 6 };
  let ringed = targets;
  let anchors: readonly Point[] = [];
  if (grip.kind === "end") {
    anchors = [scene.track(grip.edge)[grip.end === "from" ? "to" : "from"]];
  } else if (grip.kind === "split") {
    const track = scene.track(grip.edge);
    disc = { ...disc, ...pointOn(track, shareAlong(track, drag.at)) };
  } else if (grip.kind === "sprout") {
    anchors = [scene.station(grip.node)];
    const partner = partnerAt(scene, grip.node, drag.at);
    if (partner !== undefined) {
      disc = { ...scene.station(partner), radius: disc.radius };
      ringed = rings([scene.station(partner)]);
    }
  } else {
    const { x, y, radius } = scene.station(grip.node);
    disc = { x: x + disc.x - start.x, y: y + disc.y - start.y, radius };
    anchors = neighboursOf(props, grip.node);
  }
  return (
    <g class="handles__ghost">
      <path class="handles__ring" d={ringed} />
      <path class="handles__thread" d={linesPath(anchors.map((from) => ({ from, to: disc })))} />
      <circle class="handles__end" cx={disc.x} cy={disc.y} r={disc.radius} />
    </g>
  );
}
