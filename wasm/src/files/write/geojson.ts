import type { Facility, Instance, NodeId, Position } from "../../instance/types.js";
import type { Evaluation } from "../../solver/types.js";
import { writeLined } from "./json.js";
import { createLines, cutAtAntimeridian, inRange, type Line } from "./lines.js";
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

/** A code of some authority, a URN or URL, well-known text, or a PROJ string. */
const NAMES_A_SYSTEM = /^\s*(\w+:\S|\w+\s*[[(]|\+proj=)/;
/** GDAL names the layer after the collection, and a GeoPackage takes no name that starts so. */
const BAD_START = /^(?:[^\p{L}\p{N}]|gpkg|sqlite_)+/iu;

type Geometry = { type: string; coordinates: unknown } | null;

/** RFC 7946 knows only WGS 84. GDAL still reads this member of the 2008 specification. */
function crsMember(instance: Instance) {
  const { crs = "" } = instance;
  const known =
    NAMES_A_SYSTEM.test(crs) && crs.replace(/^EPSG:(\d+)$/i, "urn:ogc:def:crs:EPSG::$1");
  if (!known && isGeographic(instance)) return undefined;
  return { type: "name", properties: { name: known || PLANE } };
}

function createGeometries(instance: Instance) {
  const { locate, ofEdge, ofSegment } = createLines(instance);
  const onGlobe = isGeographic(instance);
  const partsOf = (line: Line | undefined) => {
    if (!line) return [];
    return onGlobe ? cutAtAntimeridian(line) : [line];
  };
  const point = (at: Position | undefined): Geometry =>
    at ? { type: "Point", coordinates: onGlobe ? [inRange(at[0]), at[1]] : at } : null;
  const lines = (parts: Line[]): Geometry =>
    parts.length > 0 ? { type: "MultiLineString", coordinates: parts } : null;

  return {
    node: (id: NodeId) => point(locate(id)),

    edge(edge: number): Geometry {
      const parts = partsOf(ofEdge(edge));
      return parts.length === 1 ? { type: "LineString", coordinates: parts[0] } : lines(parts);
    },

    facility({ nodes: [node], segments }: Facility): Geometry {
      const [first] = segments;
      if (!first) return point(node === undefined ? undefined : locate(node));
      if (node === undefined && first.start === first.end) return point(ofSegment(first)?.[0]);
      return lines(segments.flatMap((segment) => partsOf(ofSegment(segment))));
    },

    /** Whether an edge's geometry differs from its course, which then has to be packed. */
    altersCourse(edge: number): boolean {
      const line = ofEdge(edge);
      return onGlobe && !!line && JSON.stringify(partsOf(line)) !== JSON.stringify([line]);
    },
  };
}

function feature(part: string, properties: object, geometry: Geometry) {
  return { properties: { [PROBLEM_KEY]: part, ...properties }, geometry };
}

function propertiesAt(fields: Field[], row: number) {
  return Object.fromEntries(fields.map(({ name, values }) => [name, values[row]]));
}

export function writeGeoJson(instance: Instance, result?: Evaluation): string {
  const geometries = createGeometries(instance);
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
    ...instance.edges.map((_, edge) =>
      feature("edge", propertiesAt(ofEdges, edge), geometries.edge(edge)),
    ),
    ...instance.nodes.map(({ id }, row) =>
      feature("node", propertiesAt(ofNodes, row), geometries.node(id)),
    ),
    ...(result
      ? [feature("facility", summaryOf(result), geometries.facility(result.facility))]
      : []),
  ];
  const turned = isGeographic(instance)
    ? instance.nodes.filter(({ x = 0 }) => inRange(x) !== x)
    : [];
  return writeLined({
    type: "FeatureCollection",
    name: instance.title?.replace(BAD_START, "") || undefined,
    crs: crsMember(instance),
    [PROBLEM_KEY]: {
      ...packProblem(instance, geometries.altersCourse),
      ...(turned.length > 0 && { longitudes: turned.map(({ id, x }) => [id, x]) }),
    },
    // Without ids of their own, GDAL numbers the features by the nodes' ids, which then collide.
    features: features.map((fields, row) => ({ type: "Feature", id: row + 1, ...fields })),
  });
}
