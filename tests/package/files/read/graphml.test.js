import fc from "fast-check";
import { expect, test } from "vitest";
import { readGraphml } from "../../../../wasm/dist/files/read/graphml.js";
import { column, edgesOf, notesOf, SEEDED, tableOf } from "../readings.js";

const read = (body, options) => readGraphml(`<graphml>${body}</graphml>`, "g.xml", options);
const key = (id, scope, name, type = "double", inner = "") =>
  `<key id="${id}" for="${scope}" attr.name="${name}" attr.type="${type}">${inner}</key>`;

test("defaults hold in their own scope, and one name may have two types", () => {
  const reading = read(`
    ${key("a", "node", "weight", "double", "<default>7</default>")}
    ${key("b", "edge", "weight", "long")}${key("c", "edge", "weight")}
    ${key("d", "node", "id", "string")}
    <graph>
      <edge source="p" target="q"><data key="b">2</data></edge>
      <edge source="q" target="r"><data key="c"> 2.5 </data></edge>
      <edge source="r" target="p"><data key="c">NaN</data></edge>
      <node id="p"><data key="a">0</data><data key="d">other</data></node>
      <node id="q"><port name="north"><data key="a">9</data></port></node><node id="r"/>
    </graph>`);
  expect(column(reading, "nodes", "weight")).toEqual([0, 7, 7]);
  expect(column(reading, "nodes", "id")).toEqual(["p", "q", "r"]);
  expect(column(reading, "edges", "weight")).toEqual([2, 2.5, "NaN"]);
});

test("yEd's groups are merged, and its drawing gives centres and labels", () => {
  const shape = (x, label) =>
    `<y:Geometry x="${x}" y="0" width="30" height="10"/><y:NodeLabel>${label}<y:Model/>\n</y:NodeLabel>`;
  const reading = read(`<key id="g" for="node" yfiles.type="nodegraphics"/>
    <graph>
      <node id="n0"><data key="g">${shape(0, "Open")}${shape(99, "Closed")}</data>
        <graph><node id="n0::n0"><data key="g">${shape(50, "Mill")}</data></node></graph>
      </node>
      <edge source="n0" target="n0::n0"/>
    </graph>`);
  expect(column(reading, "nodes", "x")).toEqual([15, 65]);
  expect(column(reading, "nodes", "label")).toEqual(["Open", "Mill"]);
  expect(tableOf(reading, "nodes").coordinates).toBe("screen");
  expect(notesOf(reading)).toContain("1 nested graph");
  expect(reading.networkCount).toBeUndefined();
});

test.each([
  ["epsg:4326", "geographic"],
  ["EPSG:32633", "planar"],
  ["+proj=utm +zone=10 +datum=WGS84", "planar"],
])("OSMnx's reference system %s is %s", (crs, coordinates) => {
  const reading = read(`${key("c", "graph", "crs", "string")}<graph><data key="c">${crs}</data>
    <node id="1"><data key="x">8</data><data key="y">9</data></node></graph>`);
  expect(tableOf(reading, "nodes")).toMatchObject({ coordinates, fixed: { x: "x", y: "y" } });
});

test("one of several graphs can be chosen", () => {
  const reading = read('<graph><node id="a"/></graph><graph><node id="b"/></graph>', {
    network: 2,
  });
  expect([reading.networkCount, column(reading, "nodes", "id")]).toEqual([2, ["b"]]);
});

test("entities are not expanded", () => {
  const text =
    '<!DOCTYPE graphml [<!ENTITY e "x">]>\n<graphml><graph><node id="&e;"/></graph></graphml>';
  expect(() => readGraphml(text, "g.xml")).toThrow("line 2: XML entities are not expanded");
});

test.each([
  ['<node id="a"/>\n<node id="a"/>', 'line 2: the node "a" is already at line 1'],
  ['<node id="a"/>\n<edge source="a" target="b"/>', 'line 2: the edge ends at "b"'],
  ['\n<edge source="a"/>', 'line 2: this <edge> has no "target"'],
  ["<hyperedge/>", "line 1: a hyperedge"],
  ['\n\n<node id="a">', "line 3: the XML is malformed"],
])("names the place of the fault in %j", (body, message) => {
  expect(() => read(`<graph>${body}</graph>`)).toThrow(message);
});

test("depth overflows no stack", () => {
  const depth = 20_000;
  const opening = Array.from({ length: depth }, (_, i) => `<graph><node id="${i}">`).join("");
  const reading = read(opening + "</node></graph>".repeat(depth));
  expect(column(reading, "nodes", "id")).toHaveLength(depth);
});

test("any graph is read back, however its text is spelt", () => {
  const references = (text) => [...text].map((c) => `&#${c.codePointAt(0)};`).join("");
  const node = fc.record({
    name: fc.string({ unit: fc.constantFrom(..."a<>&\"' é😀") }),
    parent: fc.nat(),
    length: fc.option(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true })),
  });
  const property = fc.property(fc.array(node, { minLength: 1 }), fc.boolean(), (nodes, isCdata) => {
    const ids = nodes.map(({ name }, i) => name + i);
    const edges = nodes
      .slice(1)
      .map(({ parent, length }, i) => [ids[parent % (i + 1)], ids[i + 1], length]);
    const body = [
      ...ids.map((id) => {
        const text = isCdata ? `<![CDATA[${id}]]>` : references(id);
        return `<node id="${references(id)}"><data key="n">${text}</data></node>`;
      }),
      ...edges.map(([from, to, length]) => {
        const data = length === null ? "" : `<data key="l">${length}</data>`;
        return `<edge source="${references(from)}" target="${references(to)}">${data}</edge>`;
      }),
    ];
    const keys = key("n", "node", "name", "string") + key("l", "all", "length");
    const reading = read(`${keys}<graph>${body.join("<!-- <node/> -->\n")}</graph>`);
    expect(column(reading, "nodes", "name")).toEqual(ids);
    expect(edgesOf(reading)).toEqual(edges);
  });
  fc.assert(property, SEEDED);
});
