// Valid inputs of every format, all of invented networks.

import { writeEdgeCsv, writeGeoJson, writeGraphml, writeNodeCsv } from "trunkline/files";
import { LAYOUTS, RING_GRID } from "../files/grids.js";
import { workbookParts } from "../files/workbooks.js";
import { ring, sample, sampleText, towns } from "../instances.js";

const json = JSON.stringify;
const feature = (type, coordinates, properties) => ({
  type: "Feature",
  geometry: { type, coordinates },
  properties,
});
const collection = (...features) => json({ type: "FeatureCollection", features });
const EDGES = [
  ["from", "to", "length"],
  ["a", "b", 2],
  ["b", "c", 0.5],
  ["b", "d", 3],
];
const NODES = [
  ["id", "demand", "x", "y"],
  ["a", 2, 0, 0],
  ["b", 0, 2, 0],
  ["c", 1, 2, 1],
  ["d", 4, 5, 0],
];
const csv = (rows) => rows.join("\n");

const RING = ring({
  existing: { segments: [{ edge: 4, start: 1, end: 2 }] },
  customers: [{ nodes: ["c", "d"] }, { nodes: ["a"], weight: 2 }, { nodes: ["b"] }],
});

export const INSTANCES = [
  sampleText("v1-extensions.json"),
  json(towns({ meta: { unit: "km" }, objective: { type: "custom", lambda: [3, 1] } })),
  json(
    towns({ objective: { type: "centdian", gamma: 0.5 }, model: { type: "strategic", alpha: 1 } }),
  ),
  json(RING),
];

export const WORKBOOK = workbookParts({ Edges: EDGES, Nodes: NODES });

/** By format, the texts of the files that are opened together. */
export const NETWORKS = {
  "instance JSON": [INSTANCES[0]],
  "CSV of edges and nodes": [csv(EDGES), csv(NODES)],
  "CSV with units and a cycle": [
    'Mains\nvon;nach;Length (km);state\n"a";b;1,5 km;on\nb;c;200 m;on\nc;a;3 km;off\nx;y;;on\nSource: an invented survey',
  ],
  "instance JSON with cycles": [json(RING)],
  "CSV of links both ways": ["from,to,travel_time\n1,2,8\n2,1,8\n2,3,2\n3,2,2\n3,1,4\n1,3,5\n"],
  "our own GeoJSON with cycles": [writeGeoJson(RING)],
  "our own GraphML with cycles": [writeGraphml(RING)],
  "CSV of parents": ["id\tparent\tlength\tload\n1\t\t0\t5\n2\t1\t4\t2\n3\t1\t1.5\t3\n"],
  "CSV of end points": ["x1,y1,x2,y2\n0,0,1,0\n1,0,1,2\n1,0,3,0\n"],
  "our own CSV": [
    writeNodeCsv(sample("v1-extensions.json")),
    writeEdgeCsv(sample("v1-extensions.json")),
  ],
  "edge list": ["# roads\n1 2 4\n2 3 1\n2 4 2.5\n"],
  "NetworkX edge list": ["a b {'weight': 2, 'name': 'x'}\nb c {'weight': 1}\n"],
  "Python tuples": ["edges = [('a', 'b', 2),\n ('b', 'c', 1)]"],
  "JSON records": [
    json([
      { from: "a", to: "b", length: 2, tags: { kind: "x" } },
      { from: "b", to: "c", length: 1 },
    ]),
  ],
  "node-link JSON": [
    json({
      directed: false,
      graph: { name: "Roads" },
      nodes: [
        { id: "a", demand: 2, pos: [0, 0] },
        { id: [1, 2], demand: 1, pos: [1, 1] },
        { id: 3, pos: [2, 0] },
      ],
      links: [
        { source: "a", target: [1, 2], length: 2 },
        { source: "a", target: 3, length: 1 },
      ],
    }),
  ],
  "d3 JSON": [
    json({ nodes: [{ name: "a" }, { name: "b" }], links: [{ source: 0, target: 1, length: 2 }] }),
  ],
  GeoJSON: [
    collection(
      feature(
        "LineString",
        [
          [10, 50],
          [10.1, 50],
          [10.2, 50],
        ],
        { name: "High" },
      ),
      feature(
        "MultiLineString",
        [
          [
            [10.1, 50],
            [10.1, 50.1],
          ],
        ],
        {},
      ),
      feature("Point", [10.2, 50], { name: "End", demand: 3 }),
    ),
  ],
  "GeoJSON with named ends": [
    collection(
      feature(
        "LineString",
        [
          [500, 0],
          [900, 0],
        ],
        { from: "a", to: "b" },
      ),
      feature(
        "LineString",
        [
          [900, 0],
          [900, 300],
        ],
        { from: "b", to: "c" },
      ),
      feature("Point", [500, 0], { id: "a", demand: 3 }),
    ),
  ],
  "our own GeoJSON": [sampleText("v1-extensions.geojson")],
  GraphML: [
    `<?xml version="1.0"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
    <key id="d0" for="edge" attr.name="length" attr.type="double"><default>1</default></key>
    <key id="d1" for="node" attr.name="demand" attr.type="int"/><graph edgedefault="undirected">
    <node id="a"><data key="d1">2</data></node><node id="b"/><node id="c"/>
    <edge source="a" target="b"><data key="d0">2.5</data></edge><edge source="b" target="c"/>
    </graph></graphml>`,
  ],
  "our own GraphML": [sampleText("v1-extensions.graphml")],
  NEXUS: [
    `#NEXUS [invented]
    begin taxa; dimensions ntax=3; taxlabels wren 'sky lark' rook; end;
    begin trees; translate 1 wren, 2 'sky lark', 3 rook;
    tree one [&lnP=-2] = [&R] ((1[&rate={1,2}]:1,2:1)0.9:2,3:3);
    tree * two = (1:1,2:2,3:3); end;`,
  ],
  SteinLib: [
    `33D32945 STP File\nSECTION Comment\nName "Tiny"\nEND
    SECTION Graph\nNodes 3\nEdges 2\nE 1 2 4\nE 2 3 1.5\nEND
    SECTION Terminals\nTerminals 2\nRoot 1\nT 1\nTP 3 2.5\nEND
    SECTION Coordinates\nDD 1 0 0\nDD 2 4 0\nDD 3 4 1\nEND\nEOF`,
  ],
  PACE: ["c invented\np tw 4 3\n1 2\n2 3\n2 4\n"],
  TNTP: [
    "<NUMBER OF LINKS> 3\n<END OF METADATA>\n~\tInit node\tTerm node\tCapacity\tLength\t;\n1 2 9 4 ;\n2 1 9 4 ;\n2 3 9 1.5;",
    "Node X Y ;\n1 0 0 ;\n2 4 0 ;\n3 4 1 ;",
    "<NUMBER OF ZONES> 3\n<TOTAL OD FLOW> 9\nOrigin 1\n2 : 5.0; 3 : 1;\nOrigin 3\n1 : 3;",
  ],
  "Cytoscape JSON": [
    json({
      data: { name: "Lanes" },
      elements: [
        { data: { id: "a", demand: 2, parent: "box" }, position: { x: 0, y: 0 } },
        { data: { id: "b", demand: 1 }, position: { x: 9, y: 4 }, group: "nodes" },
        { data: { id: "box" } },
        { data: { source: "a", target: "b", length: 2 } },
      ],
    }),
  ],
  "pandapower JSON": [json(LAYOUTS.current(RING_GRID))],
  "early pandapower JSON": [json(LAYOUTS["bare columns"](RING_GRID))],
  Newick: ["((a:1,'b c':2.5)90:0.5[note],(d:1e-1,e:3)f:2)root;"],
};
