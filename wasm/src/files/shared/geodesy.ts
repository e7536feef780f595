/** The Earth's mean radius (IUGG). */
const EARTH_METRES = 6371008.8;
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** By the haversine formula, which stays accurate over a few metres. Angles are in degrees. */
export function greatCircleMetres(lon1: number, lat1: number, lon2: number, lat2: number): number {
  const haversine = (degrees: number) => Math.sin((degrees * RADIANS_PER_DEGREE) / 2) ** 2;
  const cosines = Math.cos(lat1 * RADIANS_PER_DEGREE) * Math.cos(lat2 * RADIANS_PER_DEGREE);
  const share = haversine(lat2 - lat1) + cosines * haversine(lon2 - lon1);
  return 2 * EARTH_METRES * Math.asin(Math.sqrt(Math.min(1, share)));
}
