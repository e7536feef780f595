import type { Point } from "../../../drawing/geometry.ts";
import { escapeLatex } from "./latex.ts";
import { type Mark, type Painted, type Picture, rounded, type Subpath } from "./picture.ts";

/** The text width of LaTeX's article class. */
const WIDTH_IN_POINTS = 345;
/** TeX holds a whole path in its memory. */
const SUBPATHS_AT_ONCE = 100;

const ANCHORS = { start: "base west", middle: "base", end: "base east" };
const HEAD = `% Needs \\usepackage{tikz}. Put it in a figure with \\input.
% Names outside the Latin alphabet need LuaLaTeX or XeLaTeX, and a font that has them.`;

const pair = ({ x, y }: Point) => `(${rounded(x)},${rounded(y)})`;

function pathOf({ start, steps, isClosed }: Subpath): string {
  const drawn = steps.map((step) => {
    const [first, second, end] = step.map(pair);
    return end ? ` .. controls ${first} and ${second} .. ${end}` : ` -- ${first}`;
  });
  return `${pair(start)}${drawn.join("")}${isClosed ? " -- cycle" : ""}`;
}

/** One tikzpicture that needs no TikZ library. Its coordinates are the picture's pixels. */
export function tikzOf({ width, height, network, frame, surround }: Picture): string {
  const unit = WIDTH_IN_POINTS / width;
  const points = (pixels: number) => `${rounded(pixels * unit)}pt`;
  const colours = new Set<string>();

  function named(colour: string): string {
    const digits = colour.slice(1).toUpperCase();
    colours.add(digits);
    return `tl${digits}`;
  }

  function options({ fill, stroke }: Painted): string {
    const dashes = stroke?.dashes.map((dash, at) => `${at % 2 ? "off" : "on"} ${points(dash)}`);
    return [
      fill && `fill=${named(fill.colour)}`,
      fill && fill.opacity < 1 && `fill opacity=${rounded(fill.opacity)}`,
      stroke && `draw=${named(stroke.colour)}, line width=${points(stroke.width)}`,
      stroke && stroke.opacity < 1 && `draw opacity=${rounded(stroke.opacity)}`,
      stroke?.isRound && "line cap=round",
      dashes?.length && `dash pattern=${dashes.join(" ")}`,
    ]
      .filter(Boolean)
      .join(", ");
  }

  function commands(mark: Mark): string[] {
    switch (mark.kind) {
      case "group":
        return [
          `\\begin{scope}[opacity=${rounded(mark.opacity)}, transparency group]`,
          ...mark.marks.flatMap(commands),
          "\\end{scope}",
        ];
      case "circle":
        return [`\\path[${options(mark)}] ${pair(mark)} circle[radius=${points(mark.radius)}];`];
      case "path":
        return Array.from(
          { length: Math.ceil(mark.subpaths.length / SUBPATHS_AT_ONCE) },
          (_, n) => {
            const some = mark.subpaths.slice(n * SUBPATHS_AT_ONCE, (n + 1) * SUBPATHS_AT_ONCE);
            return `\\path[${options(mark)}]\n  ${some.map(pathOf).join("\n  ")};`;
          },
        );
      case "text": {
        // Scaled, as the default fonts come in a few sizes only.
        const scale = `scale=${((mark.size * unit) / 10).toFixed(3)}`;
        const look = `anchor=${ANCHORS[mark.anchor]}, text=${named(mark.fill.colour)}, ${scale}`;
        const text = `${mark.isBold ? "\\bfseries " : ""}${escapeLatex(mark.text)}`;
        return [`\\node[${look}] at ${pair(mark)} {${text}};`];
      }
    }
  }

  const body = [
    `\\useasboundingbox (0,0) rectangle (${width},${height});`,
    "\\begin{scope}",
    `\\clip ${pair(frame)} rectangle +${pair({ x: frame.width, y: frame.height })};`,
    ...network.flatMap(commands),
    "\\end{scope}",
    ...surround.flatMap(commands),
  ];
  return [
    HEAD,
    `\\begin{tikzpicture}[x=${unit.toFixed(5)}pt, y=-${unit.toFixed(5)}pt, line join=round,`,
    "  inner sep=0pt, outer sep=0pt, font=\\sffamily\\fontsize{10}{12}\\selectfont]",
    ...[...colours].map((digits) => `\\definecolor{tl${digits}}{HTML}{${digits}}`),
    ...body,
    "\\end{tikzpicture}\n",
  ].join("\n");
}
