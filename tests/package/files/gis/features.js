// Invented layers in a few words, and plain views of what they are imported as.

import { imported } from "../importing.js";

/** From "0 0, 3 4". */
export const path = (text) => text.split(",").map((pair) => pair.trim().split(" ").map(Number));

export const feature = (type, coordinates, properties = null) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
export const line = (text, properties) => feature("LineString", path(text), properties);
export const point = (text, properties) => feature("Point", path(text)[0], properties);

/** A square of 10 by 10 around its centre. */
export function house(centre, properties) {
  const [[x, y]] = path(centre);
  const ring = path("-5 -5, 5 -5, 5 5, -5 5, -5 -5").map(([dx, dy]) => [x + dx, y + dy]);
  return feature("Polygon", [ring], properties);
}

/** A GeoJSON text, in metres unless `crs` is another system or null. */
export const layer = (features, crs = "EPSG:25832") =>
  JSON.stringify({
    type: "FeatureCollection",
    ...(crs && { crs: { type: "name", properties: { name: crs } } }),
    features,
  });

export const joined = (features, options) => imported(layer(features), options);

export const lengthsOf = ({ instance }) => instance.edges.map(({ length }) => length);

/** The weights that are not 0, by "x y". */
export const demandAt = ({ instance }) =>
  Object.fromEntries(
    instance.nodes.filter(({ weight }) => weight).map(({ x, y, weight }) => [`${x} ${y}`, weight]),
  );

export const sum = (values) => values.reduce((a, b) => a + b, 0);
