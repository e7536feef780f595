import { AmountSetting, type Listed, ListedSetting } from "./Settings.tsx";

const SETTINGS: readonly Listed[] = [
  { option: "header", name: "Header row", values: { Yes: true, No: false } },
  {
    option: "delimiter",
    name: "Between cells",
    values: { Commas: ",", Semicolons: ";", Tabs: "\t", Spaces: " ", Bars: "|" },
  },
  { option: "decimal", name: "Decimal mark", values: { Point: ".", Comma: "," } },
  {
    option: "encoding",
    name: "Encoding",
    values: {
      "UTF-8": "utf-8",
      "UTF-16": "utf-16le",
      "Windows-1252": "windows-1252",
      "Windows-1250": "windows-1250",
      "Windows-1251": "windows-1251",
    },
  },
  {
    option: "coordinates",
    name: "Coordinates",
    values: {
      "Longitude and latitude": "geographic",
      "Planar, y up": "planar",
      "Screen, y down": "screen",
    },
  },
];

/** Overrides for what is otherwise told from the files themselves. */
export function ReadingChoices() {
  return (
    <details class="section">
      <summary>How the files are read</summary>
      <div class="import__form">
        {SETTINGS.map((listed) => (
          <ListedSetting key={listed.option} {...listed} />
        ))}
        <AmountSetting option="missingLength" name="Missing lengths" placeholder="A number" />
      </div>
    </details>
  );
}
