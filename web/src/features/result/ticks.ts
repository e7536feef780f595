/** Round values from 0 up to a limit, at most `count` steps of them. */
export function ticksUpTo(limit: number, count: number): number[] {
  const least = limit / Math.max(count, 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const steps = Math.floor(limit / step + 1e-9) || 0;
  return [0, ...Array.from({ length: steps }, (_, index) => (index + 1) * step)];
}
