export { writeEdgeCsv, writeNodeCsv, writeRows } from "./csv.js";
export { writeGeoJson } from "./geojson.js";
export { writeGraphml } from "./graphml.js";
export { writeInstance } from "./json.js";
