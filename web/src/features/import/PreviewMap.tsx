import { useMemo, useState } from "preact/hooks";
import type { NetworkReport } from "trunkline/files";
import { item } from "../../basics/arrays.ts";
import { formatCount, formatNumber } from "../../basics/format.ts";
import { useSize } from "../../browser/use-size.ts";
import { useZoom } from "../../browser/use-zoom.ts";
import { discsPath, linesPath } from "../../drawing/paths.ts";
import { edgeNear } from "../../drawing/picking.ts";
import { leavingOut } from "./choices.ts";
import { useImporting } from "./importing.ts";
import { drawPreview, type Places } from "./preview-drawing.ts";
import "./PreviewMap.css";

/** How near an edge a click must be, in pixels. It suits a finger too. */
const REACH = 14;

interface Props {
  network: NetworkReport;
  places: Places;
  /** A saved instance cannot lose edges. */
  isFixed: boolean;
}

/** The network as read, which need not be a tree. A click leaves an edge out, or puts it back. */
export function PreviewMap({ network, places, isFixed }: Props) {
  const { decisions, decide, takeBack } = useImporting();
  const [frame, size] = useSize<HTMLDivElement>();
  const { transform, show } = useZoom(frame, size);
  const drawing = useMemo(
    () => size && drawPreview(network, places, size),
    [network, places, size],
  );
  const [pointed, setPointed] = useState<{ drawing: typeof drawing; edge: number | undefined }>();
  const hovered = pointed?.drawing === drawing ? pointed?.edge : undefined;
  const discs = useMemo(() => {
    const moved =
      drawing?.discs.map((disc) => ({
        ...disc,
        x: transform.applyX(disc.x),
        y: transform.applyY(disc.y),
      })) ?? [];
    return {
      junctions: discsPath(moved.filter(({ weight }) => weight === 0)),
      customers: discsPath(moved.filter(({ weight }) => weight > 0)),
    };
  }, [drawing, transform]);

  function edgeUnder({ clientX, clientY }: MouseEvent): number | undefined {
    const box = frame.current?.getBoundingClientRect();
    if (isFixed || !box || !drawing) return undefined;
    const [x, y] = transform.invert([clientX - box.x, clientY - box.y]);
    return edgeNear(drawing.scene, network.edges.keys(), { x, y }, REACH / transform.k);
  }

  function offerAt(edge: number): { text: string; take?(): void } {
    const { from, to, length, isKept } = item(network.edges, edge);
    const ends = [item(network.nodes, from).id, item(network.nodes, to).id] as const;
    const decision = leavingOut(...ends);
    const name = `${ends.join(" – ")}, length ${formatNumber(length)}`;
    if (decisions.value.some(({ key }) => key === decision.key)) {
      return { text: `Put back ${name}`, take: () => takeBack(decision.key) };
    }
    if (!isKept) return { text: `${name}: left out by another choice` };
    return { text: `Leave out ${name}`, take: () => decide(decision) };
  }

  function onClick(event: MouseEvent): void {
    const edge = edgeUnder(event);
    if (edge !== undefined) offerAt(edge).take?.();
  }

  const offer = hovered === undefined ? undefined : offerAt(hovered);
  const leftOut = drawing?.leftOutCount ?? 0;
  return (
    <>
      <div class="preview-map" ref={frame} data-clickable={offer?.take !== undefined}>
        {drawing && (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the question lists the cycle's edges for the keyboard
          <svg
            role="img"
            aria-label="The network as read"
            data-dense={drawing.isDense}
            onClick={onClick}
            onPointerMove={(event) => setPointed({ drawing, edge: edgeUnder(event) })}
            onPointerLeave={() => setPointed(undefined)}
          >
            <path class="preview-map__kept" d={drawing.kept} transform={String(transform)} />
            <path class="preview-map__junctions" d={discs.junctions} />
            <path class="preview-map__customers" d={discs.customers} />
            <g transform={String(transform)}>
              <path class="preview-map__cycle" d={drawing.cycle} />
              <path class="preview-map__left-out" d={drawing.leftOut} />
              {hovered !== undefined && (
                <path
                  class="preview-map__hovered"
                  d={linesPath([item(drawing.scene.tracks, hovered)])}
                />
              )}
            </g>
          </svg>
        )}
      </div>
      <div class="preview-map__key">
        {drawing?.cycle && (
          <button type="button" class="text-button" onClick={() => show(drawing.cycleBox)}>
            <Mark name="cycle" />
            Zoom to the cycle
          </button>
        )}
        {leftOut > 0 && (
          <span>
            <Mark name="left-out" />
            {formatCount(leftOut)} left out
          </span>
        )}
        {transform.k > 1 && (
          <button type="button" class="text-button" onClick={() => show()}>
            Show all
          </button>
        )}
        {!isFixed && <p>{offer?.text ?? "Choose an edge to leave it out"}</p>}
      </div>
    </>
  );
}

function Mark({ name }: { name: "cycle" | "left-out" }) {
  return (
    <svg viewBox="0 0 22 8" aria-hidden="true">
      <path class={`preview-map__${name}`} d="M2 4H20" />
    </svg>
  );
}
