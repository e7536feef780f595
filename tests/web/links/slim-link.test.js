import { expect, test } from "vitest";
import { decodeChecked, encodeChecked } from "../../../web/src/browser/link-check.ts";
import { qrCodeOf } from "../../../web/src/links/sharing.ts";
import { slimLink } from "../../../web/src/links/slim-link.ts";
import { metro } from "../../../web/src/networks/metro.ts";
import { differencesBetween } from "../../../web/src/problem/identity.ts";

const PAGE = "https://example.org/course/?week=1";
const view = { lock: "amount,model", prompt: "Is $a/b$ 50%2C & more? Why: é" };
const placed = (place) => ({ ...metro, nodes: metro.nodes.map(place) });

test.each([1e-6, 1, 1e6])("a code sheds digits of positions at scale %d, and no more", (scale) => {
  const instance = placed((node, at) => ({
    ...node,
    x: scale * (50 + Math.sin(at)),
    y: scale * Math.cos(at),
  }));
  const link = PAGE + encodeChecked(instance, view);
  const slim = slimLink(link);
  const read = decodeChecked(slim);
  expect(slim.startsWith(`${PAGE}#`)).toBe(true);
  expect(read).toMatchObject({ view, isCut: false });
  expect(differencesBetween(instance, read.instance)).toEqual([]);
  for (const [at, { x }] of read.instance.nodes.entries())
    expect(Math.abs(x - instance.nodes[at].x)).toBeLessThan(scale * 1e-4);
  expect(qrCodeOf(slim).size).toBeLessThan(qrCodeOf(link).size);
});

test.each([
  ["no positions", ({ x: _x, y: _y, ...node }) => node],
  ["one position", (node) => ({ ...node, x: 0.123456789, y: 1 })],
])("a network with %s keeps them", (_, place) => {
  const instance = placed(place);
  const { nodes } = decodeChecked(slimLink(PAGE + encodeChecked(instance, view))).instance;
  expect(nodes.map(({ x }) => x)).toEqual(instance.nodes.map(({ x }) => x));
});
