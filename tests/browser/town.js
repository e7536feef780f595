// An invented town in EPSG:25832: a winding high street with curved lanes, and houses along them.

const [EAST, NORTH] = [500_000, 5_400_000];
const LANES = 8;
const steps = (count) => Array.from({ length: count + 1 }, (_, step) => step / count);
const onMap = ([x, y]) => [EAST + x, NORTH + y].map((value) => Number(value.toFixed(2)));
const spell = (points) => points.map((point) => point.join(" ")).join(",");

const highStreet = (share) => [1400 * share, 90 * Math.sin(7 * share)];

function lane(number, share) {
  const [x, y] = highStreet((number + 1) / (LANES + 2));
  const side = number % 2 ? 1 : -1;
  return [x + 45 * Math.sin(5 * share) + 70 * share ** 2, y + side * (200 + 12 * number) * share];
}

const lanes = [...Array(LANES).keys()];

/** Each street's vertices. */
export const STREET_LINES = [
  steps(50).map(highStreet),
  ...lanes.map((number) => steps(16).map((share) => lane(number, share))),
].map((line) => line.map(onMap));

const houses = lanes.flatMap((number) =>
  [0.45, 0.97].map((share, place) => {
    const [x, y] = lane(number, share);
    const corners = ["8 -4", "16 -4", "16 4", "8 4", "8 -4"].map((corner) => corner.split(" "));
    const ring = corners.map(([dx, dy]) => onMap([x + Number(dx), y + Number(dy)]));
    return { ring, demand: 10 + ((7 * number + 13 * place) % 23) };
  }),
);

export const TOWN_DEMAND = houses.reduce((total, { demand }) => total + demand, 0);

export const STREETS_CSV = [
  "WKT,name",
  ...STREET_LINES.map((line, at) => `"LINESTRING (${spell(line)})",Street ${at + 1}`),
].join("\n");

export const BUILDINGS_CSV = [
  "WKT,demand",
  ...houses.map(({ ring, demand }) => `"POLYGON ((${spell(ring)}))",${demand}`),
].join("\n");
