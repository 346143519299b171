/** When two numbers count as the same. Mirrors core/checker/matching.py. */
import type { Reading } from "../reading";

export const TOLERANCE = 0.01;
export const SLACK = 0.002;
const ZERO = 1e-9;
const TIE = 1 + 1e-9;

export const cleaned = (value: number, unitFactor: number) =>
  Math.abs(value) < ZERO * unitFactor ? 0 : Number.isFinite(value) ? value : NaN;

export const firstFigure = (value: number) => Math.floor(Math.log10(Math.abs(value) + 1e-300));

const halfDigit = (value: number, resolution: number) => (Math.min(resolution, 10 ** firstFigure(value)) / 2) * TIE;

/** Within 1 %, or equal once rounded to the digits typed. Zero matches only zero. */
export function agrees({ value: typed, resolution }: Reading, value: number): boolean {
  const allowed = Math.max(TOLERANCE * TIE * Math.abs(value), halfDigit(value, resolution));
  return Math.abs(typed - value) <= allowed && (typed === 0) === (value === 0);
}

/** Whether some value from `low` to `high` gives the typed one once rounded. */
export function liesBetween({ value: typed, resolution }: Reading, low: number, high: number): boolean {
  const nearest = Math.min(Math.max(typed, low), high);
  const allowed = halfDigit(nearest, resolution) + SLACK * Math.abs(nearest);
  return Math.abs(typed - nearest) <= allowed && typed !== 0 && nearest !== 0;
}

/** A value that is missing differs from every other. */
export const differs = (value: number, from: number, share: number) =>
  !(Math.abs(value - from) <= share * Math.abs(from));
