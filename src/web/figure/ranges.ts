/** The span of an axis. It holds still while a slider moves, and grows only when a mark would leave it. */
import { scaleLinear } from "d3-scale";
import type { AxisSpec } from "../spec";

export type Span = [number, number];

export function extentOf(axis: AxisSpec, values: Iterable<number>): Span {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value) || (axis.log && value <= 0)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low > high ? [1, 1] : [low / axis.factor, high / axis.factor];
}

function roomy([low, high]: Span, axis: AxisSpec, drawing: boolean, room: number): Span {
  if (axis.log) return [low / (1 + 2 * room), high * (1 + 2 * room)];
  const size = high - low || Math.abs(high) || 1;
  if (drawing || axis.ticks) return [low - size * room, high + size * room];
  const touchesZero = (end: number) => Math.abs(end) < 1e-7 * size;
  const padded = [touchesZero(low) ? 0 : low - size * room, touchesZero(high) && high > low ? 0 : high + size * room];
  return scaleLinear().domain(padded).nice(14).domain() as Span;
}

const holds = ([low, high]: Span, [least, most]: Span) =>
  least >= low - 1e-7 * (high - low) && most <= high + 1e-7 * (high - low);
const union = (one: Span, other: Span): Span => [Math.min(one[0], other[0]), Math.max(one[1], other[1])];

export class AxisRange {
  private span?: Span;
  private home?: Span;

  constructor(
    private readonly axis: AxisSpec,
    private readonly drawing: boolean,
  ) {}

  /** With `settle`, a slider was let go: an axis that the marks now fill poorly draws in again. */
  fit(given: number[], extent: Span, settle: boolean): Span {
    const { axis, drawing } = this;
    if (axis.fixed && given.every(Number.isFinite) && given[0] !== given[1])
      return [given[0] / axis.factor, given[1] / axis.factor];
    const snug = roomy(extent, axis, drawing, drawing ? 0.04 : 0.03);
    if (!this.span || !this.home) return (this.span = this.home = snug);
    if (!holds(this.span, extent)) {
      const [low, high] = roomy(union(this.span, extent), axis, drawing, 0.12);
      this.span = [extent[0] < this.span[0] ? low : this.span[0], extent[1] > this.span[1] ? high : this.span[1]];
    }
    const share = (span: Span) => (extent[1] - extent[0]) / (span[1] - span[0]);
    if (settle && !axis.log && share(this.span) < 0.4 && extent[1] > extent[0]) {
      this.span = holds(this.home, extent) && share(this.home) > 0.12 ? this.home : snug;
    }
    return this.span;
  }
}
