import { item, sum } from "../../../basics/arrays.ts";
import { formatNumber } from "../../../basics/format.ts";
import type { Priced } from "../figures.ts";
import { Captions, Plot, ranked } from "./Plot.tsx";

/** λ as bars over the sorted costs, cut wherever it drops. */
export function Layers({ showsSums, ...priced }: Priced & { showsSums: boolean }) {
  const { lambda, transportCost } = priced.evaluation;
  const places = ranked(priced);
  const layers = lambda
    .map((top, rank) => ({ k: rank + 1, top, bottom: lambda[rank + 1] ?? 0 }))
    .filter(({ top, bottom }) => top > bottom)
    .map((layer, index) => ({
      ...layer,
      ink: index % 2 === 0 ? "second" : "first",
      total: sum(places.slice(0, layer.k).map(({ cost }) => cost)),
    }));
  return (
    <div class="diagram__sheet">
      <p class="diagram__head" data-testid="layers-sum">
        {showsSums ? (
          <>
            {layers.map(({ k, top, bottom, ink, total }, index) => (
              <span key={k}>
                {index > 0 && " + "}
                <span data-ink={ink}>
                  {formatNumber(top - bottom)} × {formatNumber(total)}
                </span>
              </span>
            ))}{" "}
            = <b>{formatNumber(transportCost)}</b>
          </>
        ) : (
          <b>λ in layers, over the sorted costs</b>
        )}
      </p>
      <Plot
        label={`λ cut into layers of the ${layers.map(({ k }) => k).join(" and ")} largest costs`}
      >
        {(size) => {
          const pitch = size.width / places.length;
          const y = (weight: number) => size.height * (1 - weight / item(lambda, 0));
          return (
            <>
              {layers.map(({ k, top, bottom, ink }) => (
                <g key={k}>
                  {places.slice(0, k).map(({ name }, rank) => (
                    <rect
                      key={name}
                      data-ink={ink}
                      x={rank * pitch + 1}
                      y={y(top) + 1}
                      width={pitch - 2}
                      height={y(bottom) - y(top) - 1}
                    />
                  ))}
                  <text x={k * pitch} y={y((top + bottom) / 2)} dx="0.5em" dy="0.35em">
                    {formatNumber(top - bottom)} × the {k} largest
                  </text>
                </g>
              ))}
              <Captions places={places} size={size} />
            </>
          );
        }}
      </Plot>
    </div>
  );
}
