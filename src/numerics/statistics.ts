export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

/** The value below which `fraction` of the values lie, interpolated. */
export function quantile(values: readonly number[], fraction: number): number {
  const sorted = new Float64Array(values).sort();
  const at = fraction * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

export const rms = (values: readonly number[]): number => Math.sqrt(dot(values, values) / values.length);

export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** xᵀAx for a symmetric A, and never below zero by round-off. */
export function quadraticForm(A: readonly number[][], x: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) {
    if (x[i] === 0) continue;
    const row = A[i];
    let partial = 0;
    for (let j = 0; j < i; j++) partial += row[j] * x[j];
    total += x[i] * (2 * partial + row[i] * x[i]);
  }
  return Math.max(total, 0);
}

/** The standard deviation of rounding to the last decimal place that any of the values uses; 0 if they show none. */
export function roundingError(values: readonly number[]): number {
  const leading = Math.floor(Math.log10(Math.abs(values[0]) || 1));
  for (let digits = 2; digits <= 9; digits++) {
    const step = 10 ** (leading + 1 - digits);
    if (values.every((value) => Math.abs(value / step - Math.round(value / step)) < 1e-4)) return step / Math.sqrt(12);
  }
  return 0;
}

/** Without the dust that a conversion leaves: rounded to 14 digits. */
export function dusted(value: number): number {
  // Most measured values have few decimals, and this is many times quicker than the way through text.
  const short = Math.round(value * 1e6) / 1e6;
  const size = Math.abs(value);
  return size < 1e8 && Math.abs(short - value) <= 1e-15 * size ? short : Number(value.toPrecision(14));
}

/** The least and greatest value. Spreading into Math.min would overflow the stack on a long series. */
export function extent(values: readonly number[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  return [low, high];
}

/** The integers from `first` to `last`. */
export const integers = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

/** How many of the sorted numbers are below x. It is several times quicker than a search that takes any kind of item. */
export function placeAmong(sorted: Float64Array, x: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The indices that put the keys in order, with equal ones as they came. Sorting bare numbers is many times quicker. */
function sortedIndices(keys: number[]): Uint32Array {
  const sorted = new Float64Array(keys).sort();
  const [indices, taken] = [new Uint32Array(keys.length), new Uint32Array(keys.length)];
  for (let k = 0; k < keys.length; k++) {
    const place = placeAmong(sorted, keys[k]);
    indices[place + taken[place]++] = k;
  }
  return indices;
}

/** Sorts items by `key`, and groups those within `tolerance` of their group's first. */
export function clusters<T>(items: readonly T[], key: (item: T) => number, tolerance: number): T[][] {
  const groups: T[][] = [];
  const keys = items.map((item) => key(item));
  let first = -Infinity;
  for (const k of sortedIndices(keys)) {
    if (keys[k] - first <= tolerance) groups[groups.length - 1].push(items[k]);
    else {
      first = keys[k];
      groups.push([items[k]]);
    }
  }
  return groups;
}

/** How many distinct levels the values take, up to `most`; 20 is enough for any fit. A level holds what is within `tolerance` of its lowest. */
export function countLevels(values: readonly number[], tolerance: number, most = 20): number {
  let count = 0;
  for (let first = -Infinity; count < most; count++) {
    let next = Infinity;
    for (let i = 0; i < values.length; i++) if (values[i] - first > tolerance && values[i] < next) next = values[i];
    if (next === Infinity) break;
    first = next;
  }
  return count;
}

/** The chance that F(1, dof) exceeds `F`. With t = √F tan θ, Student's density is proportional to cos^(dof−1) θ. */
export function fTestProbability(F: number, dof: number): number {
  const angle = Math.atan(Math.sqrt(Math.max(F, 0) / dof));
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const odd = dof % 2 === 1;
  let [part, whole, power] = odd ? [angle, Math.PI / 2, cos] : [sin, 1, cos * cos];
  for (let n = odd ? 2 : 3; n < dof; n += 2) {
    part = (power * sin + (n - 1) * part) / n;
    whole *= (n - 1) / n;
    power *= cos * cos;
  }
  return 1 - part / whole;
}
