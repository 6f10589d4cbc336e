/** The root of a continuous `f` between two bounds, by the Illinois method; undefined if its sign does not change. */
export function findRoot(f: (x: number) => number, low: number, high: number): number | undefined {
  let [a, b, fa, fb] = [low, high, f(low), f(high)];
  if (fa === 0) return a;
  if (!(fa * fb <= 0)) return undefined;
  for (let step = 0; step < 200 && fb !== 0 && Math.abs(b - a) > 4e-16 * Math.abs(b); step++) {
    const x = (a * fb - b * fa) / (fb - fa);
    const fx = f(x);
    if (fx * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [x, fx];
  }
  return b;
}
