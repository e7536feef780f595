import type { ReadonlySignal } from "@preact/signals";
import type { ComponentType } from "preact";
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";
import { counted } from "../basics/format.ts";
import { detailOf } from "../drawing/detail.ts";
import type { Size } from "../drawing/geometry.ts";
import { linesPath } from "../drawing/paths.ts";
import { type Scene, sceneOf } from "../drawing/scene.ts";
import { withRoomForWeights } from "../drawing/weights.ts";
import type { LayerProps } from "../state/layer-props.ts";
import { usePlayground } from "../state/playground.ts";
import { AttentionLayer } from "./AttentionLayer.tsx";
import { CustomerCard } from "./CustomerCard.tsx";
import { ExistingLayer } from "./ExistingLayer.tsx";
import { FacilityLayer } from "./FacilityLayer.tsx";
import { GroupLayer } from "./GroupLayer.tsx";
import { LabelLayer } from "./LabelLayer.tsx";
import { MOST_SEPARATE_MARKS } from "./layer.ts";
import { StationLayer } from "./StationLayer.tsx";
import { useInspection } from "./use-inspection.ts";
import { useKeepInSight } from "./use-keep-in-sight.ts";
import { useLettering } from "./use-labels.ts";
import { useDrawnPose, useNavigation } from "./use-navigation.ts";
import { useWays } from "./use-ways.ts";
import { WaysLayer } from "./WaysLayer.tsx";
import { ZoomButtons } from "./ZoomButtons.tsx";
import "./NetworkMap.css";

/** What the shell adds to the map. The layers are listed from the bottom up. */
export interface MapAdditions {
  UnderLine: ComponentType<LayerProps>;
  OverLabels: ComponentType<LayerProps>;
  OnTop: ComponentType<LayerProps>;
  /** Whether an added layer needs the room of the edges' lengths. */
  hidesLengths: ReadonlySignal<boolean>;
  /** Changes the sizes of lines, marks and type. */
  restyle: ((scene: Scene) => Scene) | undefined;
}

/** The network and the answer on it, as layers from the bottom up that share one scene. */
export function NetworkMap(props: MapAdditions & { size: Size }) {
  const { size, UnderLine, OverLabels, OnTop, hidesLengths, restyle } = props;
  const { document, solution, camera } = usePlayground();
  const network = document.network.value;
  const viewport = useRef<HTMLDivElement>(null);
  const navigation = useNavigation(viewport, size);
  const pose = camera.pose.value;
  const isLarge = network.nodes.length > MOST_SEPARATE_MARKS;
  const drawnPose = useDrawnPose(pose, isLarge);
  const styled = useMemo(() => {
    const plain = sceneOf(network, size, drawnPose);
    return restyle ? restyle(plain) : plain;
  }, [network, size, drawnPose, restyle]);
  const { weights } = useLettering(styled, network);
  const scene = useMemo(
    () => (weights ? withRoomForWeights(styled, network, weights) : styled),
    [styled, network, weights],
  );
  useKeepInSight(scene, network);
  const detail = useMemo(() => detailOf(scene, network), [scene, network]);
  const { existing } = document.steadyInstance.value;
  const answer = solution.answer.value;
  const stale = answer !== undefined && answer.label === undefined && solution.isStale.value;
  const layer = { scene, network, answer };
  const { handlers, pointedEdge } = useInspection(layer, detail, navigation);
  const ways = useWays();
  const keysId = useId();
  // Opening a large network in one go would block the page, so its nodes follow its edges by a frame.
  const isBare = useIsNew(document.timesOpened.value) && isLarge && !answer;

  // An element that is kept is not drawn again, which spares the large layers most updates.
  const ground = useMemo(
    () => (
      <>
        <GroupLayer scene={scene} network={network} />
        <path
          class="network-map__tracks"
          d={linesPath(detail.edges.map(scene.track))}
          stroke-width={Math.max(scene.lineWidth * (network.hasCycles ? 0.22 : 0.36), 1)}
        />
        {existing && <ExistingLayer scene={scene} network={network} existing={existing} />}
      </>
    ),
    [scene, network, detail, existing],
  );
  const [facility, stations, labels] = useMemo(
    () => [
      answer && (
        <>
          {network.hasCycles && <WaysLayer {...layer} answer={answer} />}
          <FacilityLayer {...layer} answer={answer} />
        </>
      ),
      !isBare && <StationLayer {...layer} detail={detail} />,
      !isBare && <LabelLayer {...layer} hidesLengths={hidesLengths} detail={detail} />,
    ],
    [scene, network, detail, answer, isBare, hidesLengths],
  );

  const isMoving = drawnPose !== pose;
  return (
    <>
      <div class="map-viewport" ref={viewport}>
        <svg
          class="network-map"
          viewBox={`0 0 ${size.width} ${size.height}`}
          style={isMoving ? { transform: navigation.transform(drawnPose, pose) } : undefined}
          role="application"
          tabindex={0}
          aria-label={`A network of ${counted(network.nodes.length, "node")} with the line drawn on it`}
          aria-describedby={keysId}
          {...handlers}
        >
          {ground}
          <UnderLine {...layer} />
          <g data-stale={stale}>
            {facility}
            {stations}
          </g>
          {labels}
          <OverLabels {...layer} />
          <AttentionLayer {...layer} ways={ways} pointedEdge={pointedEdge} />
          <OnTop {...layer} />
        </svg>
        <p class="map-note map-note--keys" id={keysId}>
          Arrows move · Shift+arrows pan · + − zoom · 0 fits
        </p>
        {detail.isThinned && <p class="map-note">Zoom in to see every node</p>}
      </div>
      <CustomerCard {...layer} ways={ways} isHidden={isMoving} />
      <ZoomButtons navigation={navigation} size={size} network={network} />
    </>
  );
}

/** Whether no frame has been painted with this value yet. */
function useIsNew(value: number): boolean {
  const [painted, setPainted] = useState<number>();
  useEffect(() => setPainted(value), [value]);
  return painted !== value;
}
