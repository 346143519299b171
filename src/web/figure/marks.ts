/** Shapes as SVG. */
import { line, symbol, symbolCircle, symbolDiamond2, symbolSquare, symbolTimes, symbolTriangle } from "d3-shape";
import type { Shape } from "../engine/scene";
import type { MarkSpec } from "../spec";
import type { Box } from "./frames";

export type Point = [number, number];
export type Projection = [(x: number) => number, (y: number) => number];

const DASHES = { solid: [], dashed: [4, 2.5], dotted: [1, 2], dashdot: [5, 2, 1, 2] };
const MARKERS = {
  circle: symbolCircle,
  ring: symbolCircle,
  square: symbolSquare,
  triangle: symbolTriangle,
  diamond: symbolDiamond2,
  cross: symbolTimes,
};
/** Browsers stall on a dashed line that runs far off the screen. */
const FAR = 20_000;

export const finite = ([x, y]: Point) => Number.isFinite(x) && Number.isFinite(y);
const path = line().defined(finite).digits(1);
const near = (pixel: number) => (Number.isFinite(pixel) ? Math.max(-FAR, Math.min(FAR, pixel)) : NaN);

/** A shape's points on the screen. */
export function outline(mark: MarkSpec, shape: Shape, [x, y]: Projection, box: Box): Point[] {
  if (mark.kind === "hline") return [box.left, box.right].map((at) => [at, near(y(shape.y[0]))]);
  if (mark.kind === "vline") return [box.bottom, box.top].map((at) => [near(x(shape.x[0])), at]);
  if (mark.kind === "circle") {
    const corners = Math.abs(x(shape.radius) - x(0)) > 12 ? 96 : 16;
    return Array.from({ length: corners + 1 }, (_, index) => {
      const angle = (2 * Math.PI * index) / corners;
      return [
        near(x(shape.x[0] + shape.radius * Math.cos(angle))),
        near(y(shape.y[0] + shape.radius * Math.sin(angle))),
      ];
    });
  }
  const points = shape.x.map((value, index): Point => [near(x(value)), near(y(shape.y[index]))]);
  if (mark.kind !== "area") return points;
  const corners = points.filter(finite);
  return [...corners, ...corners.slice(0, 1)];
}

function withEnds(mark: MarkSpec, points: Point[], zoom: number): [shaft: string, ends: string] {
  const [[x0, y0], [x1, y1]] = [points[0], points[points.length - 1]];
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (!(length > 0.5)) return ["", ""];
  const size = mark.kind === "arrow" ? Math.min((5 + 2 * mark.width) * zoom, length) : 4 * zoom;
  const [dx, dy] = [((x1 - x0) / length) * size, ((y1 - y0) / length) * size];
  const across = (x: number, y: number, share: number): Point[] => [
    [x - dy * share, y + dx * share],
    [x + dy * share, y - dx * share],
  ];
  if (mark.kind === "dimension")
    return [[points, across(x0, y0, 1), across(x1, y1, 1)].map((part) => path(part)).join(""), ""];
  return [
    path([points[0], [x1 - dx / 2, y1 - dy / 2]]) ?? "",
    `${path([[x1, y1], ...across(x1 - dx, y1 - dy, 0.4)])}Z`,
  ];
}

export function strokeOf(mark: MarkSpec, zoom: number): string {
  const dashes = DASHES[mark.dash].map((length) => length * Math.max(mark.width, 1.4) * zoom).join(" ");
  const colour = mark.colour === "concrete" ? "grey" : mark.colour;
  return `stroke="var(--cb-${colour})" stroke-width="${mark.width * zoom}"${dashes && ` stroke-dasharray="${dashes}"`}`;
}

/** `zoom` thickens the lines along with the type. */
export function markMarkup(mark: MarkSpec, shapes: Shape[], outlines: Point[][], zoom: number): string {
  if (!shapes.length || mark.kind === "text") return "";
  const [paint, stroke] = [`var(--cb-${mark.colour})`, strokeOf(mark, zoom)];
  if (mark.kind === "dots") {
    const marker = mark.marker ?? "circle";
    const glyph = symbol(MARKERS[marker], 42 * zoom * zoom).digits(1)();
    const dots = outlines
      .flat()
      .filter(finite)
      .map(([x, y]) => `<path transform="translate(${x.toFixed(1)},${y.toFixed(1)})" d="${glyph}"/>`);
    return `<g fill="${marker === "ring" ? "none" : paint}" stroke="${paint}" stroke-width="${1.3 * zoom}">${dots.join("")}</g>`;
  }
  if (mark.kind === "arrow" || mark.kind === "dimension") {
    const parts = outlines.map((points) => withEnds(mark, points, zoom));
    return `<path d="${parts.map(([shaft]) => shaft).join("")}" fill="none" ${stroke}/><path d="${parts.map(([, ends]) => ends).join("")}" fill="${paint}"/>`;
  }
  const byOpacity = new Map<string, string>();
  shapes.forEach((shape, index) => {
    const opacity = (mark.kind === "line" ? 0 : mark.fill * Math.max(0, Math.min(1, shape.shade || 0))).toFixed(2);
    byOpacity.set(opacity, (byOpacity.get(opacity) ?? "") + (path(outlines[index]) ?? ""));
  });
  return [...byOpacity]
    .map(([opacity, d]) => `<path d="${d}" fill="${paint}" fill-opacity="${opacity}" ${stroke}/>`)
    .join("");
}
