import { useMemo } from "preact/hooks";
import { detailOf } from "../drawing/detail.ts";
import { type Box, boundingBox, grow, type Point } from "../drawing/geometry.ts";
import { placeTags } from "../drawing/proof-tags.ts";
import { Tags } from "../map/Tags.tsx";
import { useLabels } from "../map/use-labels.ts";
import type { LayerProps } from "../state/layer-props.ts";

interface Props extends Omit<LayerProps, "answer"> {
  at: Point & { radius: number };
  em: number;
  /** Where other tags are. */
  taken: readonly Box[];
}

/** In twelfths of a turn from the right. Edges tend to run level, so the diagonals come first. */
const BEARINGS = [4, 2, 8, 10, 3, 9, 5, 1, 7, 11, 6, 0];
/** From the root's rim, in ems. */
const GAPS = [0.3, 0.9, 1.6];

/** Says which place is the root, from the nearest spot at which it covers no name and no node. */
export function RootTag({ scene, network, at, em, taken }: Props) {
  const detail = useMemo(() => detailOf(scene, network), [scene, network]);
  const { names, weights, lengths } = useLabels({ scene, network }, detail);
  const discs = detail.nodes
    .map(scene.station)
    .map((disc) => grow(boundingBox([disc]), disc.radius));
  const [first = at, ...otherPlaces] = GAPS.flatMap((gap) =>
    BEARINGS.map((bearing) => ({
      x: at.x + Math.cos((bearing * Math.PI) / 6) * (at.radius + (gap + 1.9) * em),
      y: at.y + Math.sin((bearing * Math.PI) / 6) * (at.radius + (gap + 0.9) * em),
    })),
  ).filter(scene.shows);
  const tag = { x: first.x, y: first.y, text: "root", side: "below", otherPlaces } as const;
  const clearOf = (boxes: readonly Box[]) =>
    placeTags([tag], scene.size, em, [...taken, ...names, ...boxes]);
  // In a crowd it may hide a length, and then a node, before it is left out.
  const placed = [[...weights, ...discs, ...lengths], [...weights, ...discs], []]
    .map(clearOf)
    .find(({ length }) => length > 0);
  return <Tags placed={placed ?? []} em={em} />;
}
