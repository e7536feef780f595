// Every character makes a QR code denser, so a long link sheds what its reader would not miss.

import { decodeLink, encodeLink, type Instance, type TreeNode } from "trunkline";

/** A code of this many characters is read from the back of a room as it is. */
const SHORT_CHARACTERS = 500;
/** No link that is longer would fit a code afterwards. */
const HOPELESS_CHARACTERS = 20_000;
/** Positions keep this many digits of the network's extent, which is finer than a screen. */
const POSITION_DIGITS = 4;

function slimNodes(nodes: readonly TreeNode[]): TreeNode[] {
  const extents = (["x", "y"] as const).map((axis) => {
    const values = nodes.flatMap((node) => node[axis] ?? []);
    return Math.max(...values) - Math.min(...values);
  });
  const decimals = POSITION_DIGITS - Math.floor(Math.log10(Math.max(...extents)));
  const rounded = (value: number) =>
    decimals <= 20 ? Number(value.toFixed(Math.max(decimals, 0))) : value;
  return nodes.map(({ weight, x, y, ...node }) => ({
    ...node,
    ...(weight !== undefined && weight !== 1 && { weight }),
    ...(x !== undefined && { x: rounded(x) }),
    ...(y !== undefined && { y: rounded(y) }),
  }));
}

function slimInstance({ meta: _, ...instance }: Instance): Instance {
  return { ...instance, nodes: slimNodes(instance.nodes) };
}

/** A link to the same problem and view. It has no checksum, as a code corrects its own errors. */
export function slimLink(link: string): string {
  if (link.length <= SHORT_CHARACTERS || link.length > HOPELESS_CHARACTERS) return link;
  const { instance, view } = decodeLink(link);
  const { check: _check, rest: _rest, ...kept } = view;
  const fragment = encodeLink(slimInstance(instance), kept).replace(
    /%(2C|2F|3A|3F|24)/g,
    decodeURIComponent,
  );
  const slim = link.replace(/#.*/s, "") + fragment;
  return slim.length < link.length ? slim : link;
}
