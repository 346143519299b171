/** The numeric operators. They are the twins of core/operators.py, and give NaN where there is no solution. */

type Fn = (x: number) => number;

const ROOT_TOLERANCE = 1e-13;
const MOST_ITERATIONS = 200;
const MOST_TERMS = 10_000;
const PEAKS = 3;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const GOLDEN_ROUNDS = 36;

/** Chandrupatla's method: inverse quadratic interpolation where it is safe, bisection elsewhere. */
export function root(f: Fn, a: number, b: number): number {
  let fa = f(a);
  let fb = f(b);
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) return NaN;
  const floor = 1e-3 * ROOT_TOLERANCE * Math.abs(b - a);
  let share = 0.5;
  for (let round = 0; round < MOST_ITERATIONS; round++) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) return NaN;
    let c = a;
    let fc = fa;
    if (fx < 0 !== fa < 0) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const least = (ROOT_TOLERANCE * Math.abs(a) + floor) / Math.abs(b - a);
    if (least > 0.5 || fa === 0) return Math.abs(fa) < Math.abs(fb) ? a : b;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const safe = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
    share = safe
      ? ((fa / (fb - fa)) * fc) / (fb - fc) + (((((c - a) / (b - a)) * fa) / (fc - fa)) * fb) / (fc - fb)
      : 0.5;
    share = Math.min(Math.max(share, least), 1 - least);
  }
  return NaN;
}

const rules = new Map<number, [number[], number[]]>();

/** The zeros of the Legendre polynomial by Newton's method, and their weights, on 0 to 1. */
function gaussRule(points: number): [number[], number[]] {
  const [nodes, weights]: [number[], number[]] = [[], []];
  for (let index = 0; index < points; index++) {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (points + 0.5));
    let slope = 1;
    for (let round = 0; round < 8; round++) {
      let [value, previous] = [1, 0];
      for (let k = 1; k <= points; k++) [value, previous] = [((2 * k - 1) * x * value - (k - 1) * previous) / k, value];
      slope = (points * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    nodes.push((x + 1) / 2);
    weights.push(1 / ((1 - x * x) * slope * slope));
  }
  rules.set(points, [nodes, weights]);
  return [nodes, weights];
}

export function integral(f: Fn, low: number, high: number, points: number): number {
  if (low === high) return 0;
  const [nodes, weights] = rules.get(points) ?? gaussRule(points);
  let sum = 0;
  for (let index = 0; index < points; index++) sum += weights[index] * f(low + (high - low) * nodes[index]);
  return (high - low) * sum;
}

export function total(f: Fn, low: number, high: number): number {
  const count = Math.floor(high - low + 1);
  if (!(count <= MOST_TERMS)) return NaN;
  let sum = 0;
  for (let index = 0; index < count; index++) sum += f(low + index);
  return sum;
}

/** Scan, then close in on the highest few local peaks by golden section. Points with no solution are passed over. */
function peak(f: Fn, low: number, high: number, points: number): [place: number, height: number] {
  let best: [number, number] = [NaN, -Infinity];
  const height = (x: number) => {
    const y = f(x);
    if (y > best[1]) best = [x, y];
    return Number.isNaN(y) ? -Infinity : y;
  };
  const at = (index: number) => low + ((high - low) / (points - 1)) * Math.min(Math.max(index, 0), points - 1);
  const scan = Array.from({ length: points }, (_, index) => height(at(index)));
  const peaks = [...scan.keys()].filter(
    (i) => scan[i] > (scan[i - 1] ?? -Infinity) && scan[i] >= (scan[i + 1] ?? -Infinity),
  );
  for (const index of peaks.sort((one, other) => scan[other] - scan[one]).slice(0, PEAKS)) {
    // The middle point is always the best so far, so a stretch with no solution cannot lead the search away.
    let [left, middle, right, top] = [at(index - 1), at(index), at(index + 1), scan[index]];
    for (let round = 0; round < GOLDEN_ROUNDS; round++) {
      const towardsRight = Math.abs(right - middle) > Math.abs(middle - left);
      const x = middle + (1 - GOLDEN) * ((towardsRight ? right : left) - middle);
      const y = height(x);
      if (y > top) [left, middle, right, top] = towardsRight ? [middle, x, right, y] : [left, x, middle, y];
      else if (towardsRight) right = x;
      else left = x;
    }
  }
  return best[1] > -Infinity ? best : [NaN, NaN];
}

export const argmax = (f: Fn, low: number, high: number, points: number) => peak(f, low, high, points)[0];
export const maximum = (f: Fn, low: number, high: number, points: number) => peak(f, low, high, points)[1];
export const argmin = (f: Fn, low: number, high: number, points: number) => argmax((x) => -f(x), low, high, points);
export const minimum = (f: Fn, low: number, high: number, points: number) => -maximum((x) => -f(x), low, high, points);
