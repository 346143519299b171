/** One figure as a live SVG. */
import { setMarkup, uniqueId } from "../dom";
import type { Model } from "../engine/model";
import type { PanelScene, Shape } from "../engine/scene";
import type { AxisSpec, FigureSpec, MarkSpec } from "../spec";
import { axesMarkup, type Box, frames, scales } from "./frames";
import { LabelSpace } from "./labels";
import { markMarkup, outline, type Point, type Projection } from "./marks";
import { AxisRange, extentOf, type Span } from "./ranges";
import { FONT, svgText, textWidth } from "./type";

export interface PlotSize {
  width: number;
  height: number;
  /** The size of the type. */
  em: number;
}

export interface DrawOptions {
  ghost?: PanelScene[];
  settle?: boolean;
  hideValues?: boolean;
}

function svgElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  parent?: Element,
  attributes: Record<string, string> = {},
) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  parent?.append(made);
  return made;
}

function* coordinates(scenes: PanelScene[], direction: "x" | "y"): Generator<number> {
  for (const view of scenes) {
    yield* direction === "x" ? view.xValues : view.yValues;
    for (const shape of view.shapes.flat()) {
      if (shape.radius) yield* [shape[direction][0] - shape.radius, shape[direction][0] + shape.radius];
      else yield* shape[direction];
    }
  }
}

export class Plot {
  readonly svg: SVGSVGElement;
  private readonly layers;
  /** For each panel, the one whose x axis it uses. */
  private readonly owners: number[];
  private ranges: [AxisRange, AxisRange][] = [];
  private readonly labelChoices = new Map<string, number>();

  constructor(
    private readonly model: Model,
    readonly figure: FigureSpec,
  ) {
    const attributes = {
      role: "img",
      "aria-label": figure.description,
      "font-family": FONT,
      "stroke-linejoin": "round",
    };
    this.svg = svgElement("svg", undefined, attributes);
    this.owners = figure.panels.map((_, index) => figure.panels.findIndex((panel, other) => other >= index && panel.x));
    this.layers = figure.panels.map((panel) => {
      const id = uniqueId();
      const axes = svgElement("g", this.svg, { class: "cb-axes" });
      const clip = svgElement("clipPath", this.svg, { id });
      const clipped = svgElement("g", this.svg, { "clip-path": `url(#${id})` });
      const ghost = svgElement("g", clipped, { class: "cb-ghost", opacity: "0.3" });
      const marks = panel.marks.map(() => svgElement("g", clipped));
      return {
        axes,
        clip,
        ghost,
        marks,
        labels: panel.marks.map((mark) => (mark.label ? svgElement("g", this.svg) : undefined)),
        drawnFor: "",
      };
    });
    this.refit();
  }

  /** Forget the spans of the axes, as after a preset. */
  refit(): void {
    this.labelChoices.clear();
    this.ranges = this.figure.panels.map((panel) => [
      new AxisRange(panel.x ?? panel.y, panel.drawing),
      new AxisRange(panel.y, panel.drawing),
    ]);
  }

  draw(
    views: PanelScene[],
    { width, height, em }: PlotSize,
    { ghost = [], settle = false, hideValues = false }: DrawOptions = {},
  ): void {
    const { figure, owners } = this;
    const viewBox = `0 0 ${width} ${height}`;
    if (this.svg.getAttribute("viewBox") !== viewBox) this.svg.setAttribute("viewBox", viewBox);
    const boxes = frames(figure, width, height, em);
    const xSpans = figure.panels.map((panel, index) => {
      const sharing = [views, ghost].flatMap((scenes) => scenes.filter((_, other) => owners[other] === index));
      return (
        panel.x && this.ranges[index][0].fit(views[index].xValues, extentOf(panel.x, coordinates(sharing, "x")), settle)
      );
    });
    figure.panels.forEach((panel, index) => {
      const [layer, box, view, xAxis] = [
        this.layers[index],
        boxes[index],
        views[index],
        figure.panels[owners[index]].x as AxisSpec,
      ];
      const yExtent = extentOf(panel.y, coordinates([view, ...ghost.slice(index, index + 1)], "y"));
      const spans: [Span, Span] = [
        xSpans[owners[index]] as Span,
        this.ranges[index][1].fit(view.yValues, yExtent, settle),
      ];
      const [x, y] = scales(panel, xAxis, spans, box);
      const state = `${viewBox} ${em} ${spans}`;
      if (layer.drawnFor !== state) {
        layer.drawnFor = state;
        const [across, down] = [xAxis, panel.y].map((axis) => (axis.fixed ? 1 : em / 2));
        const area = `x="${box.left - across}" y="${box.top - down}" width="${Math.max(0, box.right - box.left) + 2 * across}" height="${Math.max(0, box.bottom - box.top) + 2 * down}"`;
        setMarkup(layer.clip, `<rect ${area}/>`);
        setMarkup(layer.axes, axesMarkup(panel, xAxis, [x, y], box, em));
      }
      const projection: Projection = [(value) => x(value / xAxis.factor), (value) => y(value / panel.y.factor)];
      const project = (scene: PanelScene) =>
        panel.marks.map((mark, at) => scene.shapes[at].map((shape) => outline(mark, shape, projection, box)));
      const paint = (scene: PanelScene, points: Point[][][]) =>
        panel.marks.map((mark, at) => markMarkup(mark, scene.shapes[at], points[at], em / 12.5));
      const outlines = project(view);
      paint(view, outlines).forEach((markup, at) => setMarkup(layer.marks[at], markup));
      setMarkup(layer.ghost, ghost[index] ? paint(ghost[index], project(ghost[index])).join("") : "");
      this.label(index, view, outlines, box, em, hideValues);
    });
  }

  private label(
    index: number,
    view: PanelScene,
    outlines: Point[][][],
    box: Box,
    em: number,
    hideValues: boolean,
  ): void {
    const { marks } = this.figure.panels[index];
    const labelled = [...marks.keys()].filter((at) => marks[at].label);
    if (!labelled.length) return;
    const space = new LabelSpace(box);
    const paths = marks.map((mark, at) => outlines[at].map((points) => space.trace(mark, points)));
    const freedom = (at: number) => ({ text: 0, dots: 1, dimension: 1, arrow: 1 })[marks[at].kind as string] ?? 2;
    for (const at of labelled.sort((one, other) => freedom(one) - freedom(other))) {
      const mark = marks[at];
      const colour = ["concrete", "paper"].includes(mark.colour) ? "ink" : mark.colour;
      const style = `fill="var(--cb-${colour})" stroke="var(--cb-paper)" stroke-opacity="0.8" stroke-width="${em / 5}" paint-order="stroke"`;
      const texts = view.shapes[at].map((shape, instance) => {
        if (!paths[at][instance].length) return "";
        const [words, key] = [this.words(mark, shape, hideValues), `${index} ${at} ${instance}`];
        const [place, choice] = space.place(
          mark,
          paths[at][instance],
          textWidth(words, em),
          1.2 * em,
          this.labelChoices.get(key),
        );
        this.labelChoices.set(key, choice);
        return svgText(words, place.left, place.bottom - 0.3 * em, em, style);
      });
      setMarkup(this.layers[index].labels[at] as Element, texts.join(""));
    }
  }

  private words({ label = "", values = [] }: MarkSpec, shape: Shape, hideValues: boolean): string {
    const shown = hideValues
      ? label.replace(/\{(\w+)\}/g, (whole, key: string) => (key in this.model.defaults ? whole : "?"))
      : label;
    return this.model.fill(shown, Object.fromEntries(values.map((key, index) => [key, shape.values[index]])), 3);
  }
}
