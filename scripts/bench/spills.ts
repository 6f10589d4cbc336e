// What the runner adds to a function that is one line of arithmetic.
import { builtFunctions, column, numbers, race, report, time } from "./measure";

/** A workbook uses several functions, and a runner that has seen only one is faster than it would be there. */
function useOthers(): void {
  const { KAPPA_S, PARACHOR_X, DWDP_COEF, RAO_CONSTANT, INTERNAL_PRESSURE, FLUID_PROP } = builtFunctions();
  const [T, c, density] = [column(5000, 280, 320), column(5000, 1000, 1500), column(5000, 700, 900)];
  const [n, kappa_T] = [column(5000, 14, 21), column(5000, 5e-10, 1e-9)];
  const results = [
    KAPPA_S(c, density),
    PARACHOR_X(n),
    DWDP_COEF(n, kappa_T, null),
    RAO_CONSTANT(c, density, [[0.078]]),
    INTERNAL_PRESSURE(T, [[1e-3]], kappa_T, null),
    FLUID_PROP([["water"]], [["c"]], T, null),
  ];
  results.forEach(numbers);
}

const rowOf = (...cells: number[]): number[] => cells;

export function spills(): void {
  const { KUCZERA_N } = builtFunctions();
  useOthers();
  const run = (rows: number, runs: number): number[] => {
    const [c, slope, alpha] = [column(rows, 1000, 1500), column(rows, -5, -3), column(rows, 1e-3, 1.5e-3)];
    numbers(KUCZERA_N(c, slope, alpha));
    const bare = (): number[][] => {
      const result = new Array<number[]>(rows);
      for (let i = 0; i < rows; i++) result[i] = [(-6 * slope[i][0]) / (c[i][0] * alpha[i][0])];
      return result;
    };
    // V8 now and then makes the first loop's rows in its old space, which would flatter the ratio. It never does the second's.
    const bareToo = (): number[][] => {
      const result = new Array<number[]>(rows);
      for (let i = 0; i < rows; i++) result[i] = rowOf((-6 * slope[i][0]) / (c[i][0] * alpha[i][0]));
      return result;
    };
    const [ours, ...bares] = race([() => KUCZERA_N(c, slope, alpha), bare, bareToo], runs);
    return [ours, Math.min(...bares)];
  };
  const [[small, smallBare], [large, largeBare]] = [run(100_000, 25), run(1_000_000, 5)];
  report("KUCZERA_N on 100,000 rows, over a bare loop", small / smallBare, "at most 3", `${small.toFixed(1)} ms`);
  report(
    "1,000,000 rows over 100,000",
    large / small,
    "about 10",
    `the bare loop: ${(largeBare / smallBare).toFixed(1)}`,
  );
  const [down, across] = [column(2001, 1000, 1500), [Array(1000).fill(-4)]];
  const refusing = time(() => KUCZERA_N(down, across, [[1e-3]]));
  report("refusing 2,001,000 cells, over computing 100,000", refusing / small, "near 0");
}
