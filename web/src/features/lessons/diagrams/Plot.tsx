import type { ComponentChildren } from "preact";
import { item } from "../../../basics/arrays.ts";
import { formatNumber } from "../../../basics/format.ts";
import { useSize } from "../../../browser/use-size.ts";
import type { Size } from "../../../drawing/geometry.ts";
import type { Priced } from "../figures.ts";

/** A picture that is drawn in pixels, as large as there is room. */
export function Plot(props: { label: string; children(size: Size): ComponentChildren }) {
  const [host, size] = useSize<HTMLDivElement>();
  return (
    <div class="diagram__plot" ref={host}>
      <svg role="img" aria-label={props.label}>
        {size && size.width > 0 && props.children(size)}
      </svg>
    </div>
  );
}

/** The places from the dearest down. */
export const ranked = ({ instance, evaluation: { customers } }: Priced) =>
  customers.order.map((customer) => ({
    name: String(item(instance.nodes, customer).id),
    cost: item(customers.costs, customer),
  }));

/** Under each column, whose it is and what that place pays. */
export function Captions({ places, size }: { places: ReturnType<typeof ranked>; size: Size }) {
  const pitch = size.width / places.length;
  return (
    <g text-anchor="middle">
      {places.map(({ name, cost }, rank) => (
        <text key={name} x={(rank + 0.5) * pitch} y={size.height} dy="1.2em">
          {name} {formatNumber(cost)}
        </text>
      ))}
    </g>
  );
}
