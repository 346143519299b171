/** Place direct labels clear of the curves and of each other. Mirrors views/labels.py. */
import type { MarkSpec } from "../spec";
import type { Box } from "./frames";
import type { Point } from "./marks";

const SIDES: Point[] = [
  [-1, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];
const ANCHORS: Record<string, Point> = { centre: [0, 0], left: [-1, 0], right: [1, 0], above: [0, -1], below: [0, 1] };
const CELL = 3;
/** A label keeps its place unless another is clearly better, so that it does not hop while a slider moves. */
const LOYALTY = 5;

const within = ([x, y]: Point, box: Box) =>
  x >= box.left - 1 && x <= box.right + 1 && y >= box.top - 1 && y <= box.bottom + 1;
const overlap = (one: Box, other: Box) =>
  Math.max(0, Math.min(one.right, other.right) - Math.max(one.left, other.left)) *
  Math.max(0, Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top));

interface Candidate {
  cost: number;
  point: Point;
  side: Point;
}

function candidates(mark: MarkSpec, path: Point[]): Candidate[] {
  if (mark.kind === "text") return [{ cost: 0, point: path[0], side: ANCHORS[mark.anchor ?? "centre"] }];
  const wanted = mark.labelAt ?? 0;
  const found: Candidate[] = [];
  for (let index = -1; index <= (path.length > 1 ? 12 : -1); index++) {
    const share = index < 0 ? wanted : index / 12;
    const point = path[Math.round(share * (path.length - 1))];
    SIDES.forEach((side, rank) => found.push({ cost: 14 * Math.abs(share - wanted) + 0.1 * rank, point, side }));
  }
  const mean = (axis: number) => path.reduce((sum, point) => sum + point[axis], 0) / path.length;
  return mark.kind === "area" ? [{ cost: -3, point: [mean(0), mean(1)], side: [0, 0] }, ...found] : found;
}

export class LabelSpace {
  private readonly columns: number;
  private readonly ink: Uint8Array;
  private readonly taken: Box[] = [];

  constructor(private readonly frame: Box) {
    this.columns = Math.max(1, Math.ceil((frame.right + 2) / CELL));
    this.ink = new Uint8Array(this.columns * Math.max(1, Math.ceil((frame.bottom + 2) / CELL)));
  }

  /** Note where a mark lies, and return its visible points. */
  trace(mark: MarkSpec, points: Point[]): Point[] {
    const joined = mark.kind !== "dots" && mark.kind !== "text";
    const inked = mark.kind !== "text" && (mark.kind !== "area" || mark.width > 0);
    const path: Point[] = [];
    points.forEach(([x, y], index) => {
      const [fromX, fromY] = joined && index ? points[index - 1] : [x, y];
      const count = Math.min(Math.ceil(Math.hypot(x - fromX, y - fromY) / CELL), 600) || 1;
      for (let step = 1; step <= count; step++) {
        const point: Point = [fromX + ((x - fromX) * step) / count, fromY + ((y - fromY) * step) / count];
        if (!within(point, this.frame)) continue;
        path.push(point);
        if (inked) this.ink[Math.floor(point[1] / CELL) * this.columns + Math.floor(point[0] / CELL)] = joined ? 1 : 5;
      }
    });
    return path;
  }

  private clutter(box: Box): number {
    let sum = 0;
    for (let row = Math.floor(box.top / CELL); row <= box.bottom / CELL - 0.5; row++) {
      for (let column = Math.floor(box.left / CELL); column <= box.right / CELL - 0.5; column++)
        sum += this.ink[row * this.columns + column] ?? 0;
    }
    return this.taken.reduce((cost, other) => cost + overlap(box, other) / 3, 2 * sum);
  }

  /** The best box for a label of this size, and the number of the choice, to pass back as `previous`. */
  place(mark: MarkSpec, path: Point[], width: number, height: number, previous?: number): [Box, number] {
    const { frame } = this;
    const gap = 0.3 * height;
    let [best, least, chosen] = [frame, Infinity, 0];
    const options = candidates(mark, path).map((option, index) => ({
      ...option,
      index,
      cost: option.cost - (index === previous ? LOYALTY : 0),
    }));
    for (const { cost, point, side, index } of options.sort((one, other) => one.cost - other.cost)) {
      if (cost >= least) break;
      const wanted = [
        point[0] + side[0] * gap + ((side[0] - 1) * width) / 2,
        point[1] + side[1] * gap + ((side[1] - 1) * height) / 2,
      ];
      const left = Math.max(Math.min(wanted[0], frame.right - width), frame.left + 2);
      const top = Math.max(Math.min(wanted[1], frame.bottom - height), frame.top - gap);
      const box = { left, top, right: left + width, bottom: top + height };
      const sum = cost + Math.hypot(left - wanted[0], top - wanted[1]) / 4 + this.clutter(box);
      if (sum < least) [best, least, chosen] = [box, sum, index];
    }
    this.taken.push(best);
    return [best, chosen];
  }
}
