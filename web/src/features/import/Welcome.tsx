import { Icon } from "../../controls/Icon.tsx";
import { AddButtons } from "./AddButtons.tsx";
import "./Welcome.css";

const KINDS = [
  [
    "Tables",
    "CSV, Excel or pasted cells, an edge a row. Add tables of demand and coordinates.",
    "from  to    length\nMill  Ford  2.5\nFord  Quay  4",
  ],
  [
    "Graphs",
    "GraphML, node-link and Cytoscape JSON, pandapower, SteinLib and TNTP.",
    '<edge\n  source="Mill"\n  target="Ford"/>',
  ],
  [
    "Maps",
    "Shapefiles, GeoPackage, GeoJSON and WKT. Streets and buildings join by position.",
    '{ "type": "LineString",\n  "coordinates":\n    [[4, 52], [5, 51]] }',
  ],
  [
    "Trees",
    "Newick, NEXUS, and instances that were exported from Trunkline.",
    "(Mill:2.5,\n Quay:4\n)Ford;",
  ],
] as const;

/** The dialog before it has any file. */
export function Welcome() {
  return (
    <div class="welcome">
      <div class="welcome__target">
        <Icon name="upload" />
        <h3>Bring your own network</h3>
        <p>Drop files anywhere on the page, several at once or as a zip if they belong together.</p>
        <AddButtons isFirst />
      </div>
      <ul class="welcome__kinds">
        {KINDS.map(([name, description, sample]) => (
          <li key={name}>
            <pre aria-hidden="true">{sample}</pre>
            <strong>{name}</strong> {description}
          </li>
        ))}
      </ul>
    </div>
  );
}
