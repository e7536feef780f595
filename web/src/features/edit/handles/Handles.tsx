import { useMemo, useRef } from "preact/hooks";
import { item } from "../../../basics/arrays.ts";
import { useListener } from "../../../browser/use-listener.ts";
import { clamp, type Point } from "../../../drawing/geometry.ts";
import { discsPath, linesPath } from "../../../drawing/paths.ts";
import { type Drag, useDrag } from "../../../map/use-drag.ts";
import type { LayerProps } from "../../../state/layer-props.ts";
import { usePlayground } from "../../../state/playground.ts";
import { useEditing } from "../editing.ts";
import { setMember } from "../edits/extension-edits.ts";
import { moveNode, reattachEdge } from "../edits/network-edits.ts";
import { useActions } from "../use-actions.ts";
import { FirstSteps } from "./FirstSteps.tsx";
import { Ghost, type Grip, rings, SelectionMarks } from "./Marks.tsx";
import { edgeAt, nodeAt, partnerAt, reach, shareAlong } from "./picking.ts";
import { usePlacement } from "./use-placement.ts";
import "./Handles.css";

/** Turns presses on the map into selections and edits. A drag changes the network when it ends. */
export function Handles({ scene, network }: Pick<LayerProps, "scene" | "network">) {
  const { attention } = usePlayground();
  const editing = useEditing();
  const { apply, add, split, join } = useActions();
  const layer = useRef<SVGGElement>(null);
  const selection = editing.selection.value;
  const { drag, begin, pointOf, listeners } = useDrag(layer, finish);
  usePlacement(layer, scene);

  // All nodes in sight are one path and all edges another, however large the network.
  const targets = useMemo(() => {
    const inSight = scene.stations.filter(scene.shows);
    const least = reach();
    const discs = inSight.map(({ x, y, radius }) => ({
      x,
      y,
      radius: Math.max(radius + 3, least),
    }));
    return { nodes: discsPath(discs), edges: linesPath(scene.tracks) };
  }, [scene]);

  function tapNode(node: number): void {
    if (!selection || !("group" in selection)) editing.select({ node });
    else {
      const isMember = item(network.nodes, node).groups.includes(selection.group);
      apply((old) => setMember(old, selection.group, node, !isMember));
    }
  }

  const pointedNode = () => {
    const subject = attention.subject.value;
    return subject && "node" in subject ? subject.node : undefined;
  };
  function onKeyDown(event: KeyboardEvent): void {
    const node = pointedNode();
    if (event.key === "Enter" && node !== undefined) tapNode(node);
  }
  useListener("keydown", onKeyDown, { on: () => layer.current?.ownerSVGElement });

  function finish({ subject: grip, start, at, hasMoved }: Drag<Grip>): void {
    const { width, height } = scene.size;
    const onMap = ({ x, y }: Point) =>
      scene.toMap({ x: clamp(x, 0, width), y: clamp(y, 0, height) });
    switch (grip.kind) {
      case "node": {
        const { x, y } = scene.station(grip.node);
        const to = onMap({ x: x + at.x - start.x, y: y + at.y - start.y });
        if (hasMoved) apply((old) => moveNode(old, grip.node, to));
        else tapNode(grip.node);
        break;
      }
      case "sprout": {
        const partner = hasMoved ? partnerAt(scene, grip.node, at) : undefined;
        if (partner === undefined) add(grip.node, hasMoved ? onMap(at) : undefined);
        else join(grip.node, partner);
        break;
      }
      case "split":
        split(grip.edge, hasMoved ? shareAlong(scene.track(grip.edge), at) : undefined);
        break;
      case "end": {
        const node = hasMoved ? nodeAt(scene, at, 2 * reach()) : undefined;
        if (node !== undefined) apply((old) => reattachEdge(old, grip.edge, grip.end, node));
      }
    }
  }

  function onNodePress(event: PointerEvent): void {
    const node = nodeAt(scene, pointOf(event));
    if (node !== undefined) begin(event, { kind: "node", node });
  }

  function onClick(event: MouseEvent): void {
    const edge = edgeAt(scene, pointOf(event));
    editing.select(edge === undefined ? undefined : { edge });
  }

  function onDblClick(event: MouseEvent): void {
    event.stopPropagation();
    const at = pointOf(event);
    const edge = edgeAt(scene, at);
    if (edge === undefined) add(nodeAt(scene, at, Infinity) ?? 0, scene.toMap(at));
    else split(edge, shareAlong(scene.track(edge), at));
  }

  return (
    <g ref={layer} class="handles" data-no-export data-dragging={drag !== undefined} {...listeners}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the keyboard has "Find a node" and the inspector. */}
      <g onClick={onClick} onDblClick={onDblClick}>
        <rect class="handles__ground" width={scene.size.width} height={scene.size.height} />
        <path class="handles__edges" d={targets.edges} stroke-width={2 * reach()} />
      </g>
      <path class="handles__nodes" d={targets.nodes} data-own-gesture onPointerDown={onNodePress} />
      {network.nodes.length === 1 && <FirstSteps scene={scene} />}
      <Pointed scene={scene} node={pointedNode} />
      {selection && (
        <SelectionMarks scene={scene} network={network} selection={selection} onPress={begin} />
      )}
      {drag && <Ghost scene={scene} network={network} drag={drag} />}
    </g>
  );
}

/** Apart, so that a moving pointer draws only this again. */
function Pointed({ scene, node }: Pick<LayerProps, "scene"> & { node(): number | undefined }) {
  const station = scene.stations[node() ?? -1];
  return station ? (
    <path class="handles__ring handles__ring--pointed" d={rings([station])} />
  ) : null;
}
