import type { placeTags } from "../drawing/proof-tags.ts";
import "./Tags.css";

/** Figures on the network, each in a small box. They belong in a group of the class `proof`. */
export function Tags({ placed, em }: { placed: ReturnType<typeof placeTags>; em: number }) {
  return placed.map(({ x, y, text, side, box }, index) => (
    <g key={index} class={`proof__tag proof__tag--${side}`}>
      <rect {...box} rx={em * 0.35} />
      <text x={x} y={y + em * 0.36} text-anchor="middle">
        {text}
      </text>
    </g>
  ));
}
