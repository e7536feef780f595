import type { Facility, Instance, NodeId, Segment } from "../../instance/types.js";
import type { Evaluation } from "../../solver/types.js";
import { writeLined } from "./json.js";
import { PROBLEM_KEY, packProblem } from "./problem.js";
import {
  demandFields,
  edgeFields,
  endFields,
  type Field,
  idField,
  isGeographic,
  nodeResultFields,
  parallelFields,
  summaryOf,
} from "./records.js";

/** A flat system that is tied to no place on Earth, in well-known text. */
const PLANE = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["unknown",1]]';

type Position = [x: number, y: number];
type Locate = (id: NodeId) => Position | undefined;

function locator({ nodes }: Instance): Locate {
  const byId = new Map(nodes.map((node) => [String(node.id), node]));
  return (id) => {
    const { x, y } = byId.get(String(id)) ?? {};
    return x === undefined || y === undefined ? undefined : [x, y];
  };
}

function feature(part: string, properties: object, type: string, coordinates: unknown) {
  const geometry = coordinates === undefined ? null : { type, coordinates };
  return { type: "Feature", properties: { [PROBLEM_KEY]: part, ...properties }, geometry };
}

function propertiesAt(fields: Field[], row: number) {
  return Object.fromEntries(fields.map(({ name, values }) => [name, values[row]]));
}

/** An edge is drawn straight, so a share of its length is the same share of the line. */
function lineOf({ edges }: Instance, locate: Locate, { edge: index, start, end }: Segment) {
  const edge = edges[index];
  const [a, b] = edge ? [locate(edge.from), locate(edge.to)] : [];
  if (!edge || !a || !b) return undefined;
  const at = (share: number) => [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
  return [
    start === 0 ? a : at(start / edge.length),
    end === edge.length ? b : at(end / edge.length),
  ];
}

function facilityGeometry(instance: Instance, locate: Locate, { nodes, segments }: Facility) {
  const lines = segments.map((segment) => lineOf(instance, locate, segment));
  const [first] = segments;
  const [node] = nodes;
  if (!first) return ["Point", node === undefined ? undefined : locate(node)] as const;
  if (node === undefined && first.start === first.end) return ["Point", lines[0]?.[0]] as const;
  const drawn = lines.filter((line) => line !== undefined);
  return ["MultiLineString", drawn.length > 0 ? drawn : undefined] as const;
}

export function writeGeoJson(instance: Instance, result?: Evaluation): string {
  const locate = locator(instance);
  const ofNodes = [
    idField(instance),
    ...demandFields(instance),
    ...nodeResultFields(instance, result),
  ];
  const ofEdges = [
    ...endFields(instance),
    ...parallelFields(instance),
    ...edgeFields(instance, result),
  ];
  const features = [
    ...instance.edges.map(({ length }, edge) => {
      const line = lineOf(instance, locate, { edge, start: 0, end: length });
      return feature("edge", propertiesAt(ofEdges, edge), "LineString", line);
    }),
    ...instance.nodes.map(({ id }, row) =>
      feature("node", propertiesAt(ofNodes, row), "Point", locate(id)),
    ),
  ];
  if (result) {
    const [type, coordinates] = facilityGeometry(instance, locate, result.facility);
    features.push(feature("facility", summaryOf(result), type, coordinates));
  }
  return writeLined({
    type: "FeatureCollection",
    name: instance.title,
    // RFC 7946 knows only degrees. GDAL still reads this member of the 2008 specification.
    crs: isGeographic(instance) ? undefined : { type: "name", properties: { name: PLANE } },
    [PROBLEM_KEY]: packProblem(instance),
    features,
  });
}
