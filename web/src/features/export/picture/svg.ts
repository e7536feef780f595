import { escapeXml } from "../../../basics/text.ts";
import type { Point } from "../../../drawing/geometry.ts";
import type { Mark, Paint, Painted, Picture, Subpath } from "./picture.ts";
import { rounded } from "./picture.ts";

type Attributes = Record<string, string | number | undefined>;

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : value}"`);
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}\n`;
}

const paint = (part: "fill" | "stroke", given: Paint | undefined): Attributes => ({
  [part]: given?.colour ?? "none",
  [`${part}-opacity`]: given && given.opacity < 1 ? given.opacity : undefined,
});

const painted = ({ fill, stroke }: Painted): Attributes => ({
  ...paint("fill", fill),
  ...(stroke && {
    ...paint("stroke", stroke),
    "stroke-width": stroke.width,
    "stroke-dasharray": stroke.dashes.map(rounded).join(" ") || undefined,
    "stroke-linecap": stroke.isRound ? "round" : undefined,
    "stroke-linejoin": "round",
  }),
});

const pair = ({ x, y }: Point) => `${rounded(x)} ${rounded(y)}`;

function pathData({ start, steps, isClosed }: Subpath): string {
  const drawn = steps.map((step) => (step.length === 1 ? "L" : "C") + step.map(pair).join(" "));
  return `M${pair(start)}${drawn.join("")}${isClosed ? "Z" : ""}`;
}

function markup(mark: Mark): string {
  switch (mark.kind) {
    case "group":
      return element("g", { opacity: mark.opacity }, markups(mark.marks));
    case "circle":
      return element("circle", { cx: mark.x, cy: mark.y, r: mark.radius, ...painted(mark) });
    case "path":
      return element("path", { d: mark.subpaths.map(pathData).join(""), ...painted(mark) });
    case "text": {
      const { x, y, size, isBold, anchor, fill, text } = mark;
      const font = { "font-size": size, "font-weight": isBold ? "bold" : undefined };
      const attributes = { x, y, ...font, "text-anchor": anchor, ...paint("fill", fill) };
      return element("text", attributes, escapeXml(text));
    }
  }
}

const markups = (marks: readonly Mark[]) => `\n${marks.map(markup).join("")}`;

/** SVG 1.1 with presentation attributes alone, which drawing and office programs all read. */
export function svgOf({ title, width, height, network, frame, surround }: Picture): string {
  const parts = [
    element("title", {}, escapeXml(title)),
    element("defs", {}, element("clipPath", { id: "frame" }, element("rect", { ...frame }))),
    element("rect", { width, height, fill: "#ffffff" }),
    element("g", { "clip-path": "url(#frame)" }, markups(network)),
    element("g", {}, markups(surround)),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": "Arial, Helvetica, sans-serif",
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("svg", attributes, `\n${parts.join("")}`)}`;
}
