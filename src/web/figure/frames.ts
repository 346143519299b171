/** Where the panels of a figure go, and their axes as SVG. */
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
import { numberText } from "../numbers";
import type { AxisSpec, FigureSpec, PanelSpec } from "../spec";
import type { Span } from "./ranges";
import { svgText, textWidth } from "./type";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}
export type Scale = ScaleContinuousNumeric<number, number>;

/** The plotting area of each panel. `em` is the size of the type. */
export function frames(figure: FigureSpec, width: number, height: number, em: number): Box[] {
  const { panels } = figure;
  const beside = figure.beside && width > 1.05 * height;
  const total = panels.reduce((sum, panel) => sum + panel.size, 0);
  const head = (panel: PanelSpec) => (panel.title || !panel.drawing ? 1.95 : 0.3) * em;
  const foot = (panel: PanelSpec) => (panel.x && !panel.drawing ? (panel.x.title ? 2.9 : 1.7) : 0.3) * em;
  const words = (panel: PanelSpec) =>
    Math.max(0, ...(panel.y.ticks ?? []).map(([, text]) => textWidth(text, em) + 0.6 * em));
  const indent = (panel: PanelSpec) => (panel.drawing && panel.x ? 0.3 * em : Math.max(3.4 * em, words(panel)));
  const free = panels.reduce((rest, panel) => rest - head(panel) - foot(panel), height);
  let start = 0;
  return panels.map((panel) => {
    const from = start;
    const margin = panel.drawing && panel.x ? 0.3 * em : 1.2 * em;
    if (beside) {
      start += (width * panel.size) / total;
      return { left: from + indent(panel), top: head(panel), right: start - margin, bottom: height - foot(panel) };
    }
    start += head(panel) + Math.max(1, (free * panel.size) / total) + foot(panel);
    return { left: indent(panel), top: from + head(panel), right: width - margin, bottom: start - foot(panel) };
  });
}

export function scales(panel: PanelSpec, xAxis: AxisSpec, spans: [Span, Span], box: Box): [Scale, Scale] {
  const lengths = [box.right - box.left, box.bottom - box.top];
  const perPixel = Math.max(...spans.map(([low, high], index) => (high - low) / lengths[index]));
  const make = (axis: AxisSpec, index: number, pixels: Span): Scale => {
    const [middle, half] = [(spans[index][0] + spans[index][1]) / 2, (perPixel * lengths[index]) / 2];
    const span = panel.toScale ? [middle - half, middle + half] : spans[index];
    return (axis.log ? scaleLog() : scaleLinear()).domain(span).range(axis.reverse ? pixels.reverse() : pixels);
  };
  return [make(xAxis, 0, [box.left, box.right]), make(panel.y, 1, [box.bottom, box.top])];
}

function ticks(axis: AxisSpec, scale: Scale, count: number): [number, string][] {
  if (axis.ticks) return axis.ticks.map(([place, words]) => [scale(place / axis.factor), words]);
  let values = scale.ticks(axis.log ? 10 : Math.max(2, count));
  if (values.length < 2) values = scale.ticks(3);
  for (const leading of axis.log ? ["125", "1"] : []) {
    if (values.length > count + 2) values = values.filter((value) => leading.includes(value.toExponential()[0]));
  }
  return values.map((value) => [scale(value), numberText(value, 6)]);
}

export function axesMarkup(panel: PanelSpec, xAxis: AxisSpec, [x, y]: [Scale, Scale], box: Box, em: number): string {
  const { left, top, right, bottom } = box;
  const text = (markup: string, across: number, down: number, anchor: string, colour: string, size = em) =>
    svgText(markup, across, down, size, `text-anchor="${anchor}" fill="var(--cb-${colour})"`);
  const heading = [panel.drawing ? "" : panel.y.title, panel.title].filter(Boolean).join("\u2003");
  let markup = heading ? text(heading, panel.drawing ? left : left - 3.2 * em, top - 0.9 * em, "start", "ink") : "";
  if (panel.drawing) return markup;
  let grid = "";
  for (const [at, words] of ticks(xAxis, x, Math.floor((right - left) / (5.5 * em)))) {
    grid += `M${at},${top}V${bottom}`;
    const inside = Math.min(at, right + em - textWidth(words, 0.92 * em) / 2);
    if (panel.x) markup += text(words, inside, bottom + 1.2 * em, "middle", "grey", 0.92 * em);
  }
  for (const [at, words] of ticks(panel.y, y, Math.floor((bottom - top) / (3.2 * em)))) {
    grid += `M${left},${at}H${right}`;
    markup += text(words, left - 0.4 * em, at + 0.32 * em, "end", "grey", 0.92 * em);
  }
  if (panel.x?.title) markup += text(panel.x.title, (left + right) / 2, bottom + 2.5 * em, "middle", "ink");
  const zeroX = !xAxis.ticks && x(0) > left && x(0) < right ? `M${x(0)},${top}V${bottom}` : "";
  const zeroY = !panel.y.ticks && y(0) > top && y(0) < bottom ? `M${left},${y(0)}H${right}` : "";
  const rules = `M${left},${top}V${bottom}H${right}${zeroX}${zeroY}`;
  return `<path d="${grid}" stroke="var(--cb-grid)"/><path d="${rules}" fill="none" stroke="var(--cb-grey)" stroke-width="0.8"/>${markup}`;
}
