/** Evaluate a figure's marks to shapes. Mirrors core/scene.py, which also says how the generated values are ordered. */
import type { FigureSpec, MarkSpec } from "../spec";
import { type Outcome, program } from "./model";

const MOST_INSTANCES = 400;
const BREAK_OFFSET = 1e-9;

export interface Shape {
  x: number[];
  y: number[];
  radius: number;
  shade: number;
  values: number[];
}

export interface PanelScene {
  xValues: number[];
  yValues: number[];
  shapes: Shape[][];
}

type Generated = (argument: number) => number[];

function samplePoints(
  { points, log }: NonNullable<MarkSpec["sweep"]>,
  start: number,
  end: number,
  breaks: number[],
): number[] {
  const [scale, unscale] = log ? [Math.log, Math.exp] : [Number, Number];
  const span = scale(end) - scale(start);
  const shares = Array.from({ length: points }, (_, index) => index / (points - 1));
  for (const value of breaks) {
    const share = (scale(value) - scale(start)) / span;
    if (share > 0 && share < 1) shares.push(Math.max(share - BREAK_OFFSET, 0), Math.min(share + BREAK_OFFSET, 1));
  }
  shares.sort((one, other) => one - other);
  return shares.map((share) => (share === 0 ? start : share === 1 ? end : unscale(scale(start) + span * share)));
}

function coordinates(mark: MarkSpec, rest: number[]): [number[], number[]] {
  if (!mark.sweep)
    return mark.data ?? [rest.filter((_, index) => index % 2 === 0), rest.filter((_, index) => index % 2 === 1)];
  const along = rest[0] as unknown as Generated;
  const rows = samplePoints(mark.sweep, rest[1], rest[2], rest.slice(3)).map((point) => along(point));
  const back = rows[0].length > 2 ? [...rows].reverse().map(([x, , y]) => [x, y]) : [];
  return [[...rows, ...back].map((row) => row[0]), [...rows, ...back].map((row) => row[1])];
}

function computedShapes(name: string, { solved }: Outcome): Shape[] {
  return (solved?.shapes?.[name] ?? []).map((parts) => {
    const [x, y, [radius, shade, ...values]] = parts.map((part) => part.map((value) => value ?? NaN));
    return { x, y, radius, shade, values };
  });
}

function shapesOf(mark: MarkSpec, first: number, last: number, instance: Generated, outcome: Outcome): Shape[] {
  const shapes: Shape[] = [];
  const count = Number.isFinite(last - first) ? Math.min(Math.floor(last - first + 1 + 1e-9), MOST_INSTANCES) : 0;
  for (let index = 0; index < count; index++) {
    const [shown, radius, shade, ...rest] = instance(first + index);
    if (!shown) continue;
    if (mark.computed) return computedShapes(mark.computed, outcome);
    const values = rest.splice(0, mark.values?.length ?? 0);
    const [x, y] = coordinates(mark, rest);
    shapes.push({ x, y, radius, shade, values });
  }
  return shapes;
}

export function scene(
  figure: FigureSpec,
  outcome: Outcome,
  switchedOff: ReadonlySet<string> = new Set(),
): PanelScene[] {
  const parts = program(figure.code)(outcome.values);
  return figure.panels.map((panel) => ({
    xValues: parts.splice(0, panel.x?.given ?? 0),
    yValues: parts.splice(0, panel.y.given),
    shapes: panel.marks.map((mark) => {
      const [first, last, instance] = parts.splice(0, 3);
      return switchedOff.has(mark.switch ?? "")
        ? []
        : shapesOf(mark, first, last, instance as unknown as Generated, outcome);
    }),
  }));
}
