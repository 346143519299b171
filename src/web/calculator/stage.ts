/** The figures of a calculator: tabs, switches for curves, and the one on show. */
import { button, element, setMarkup } from "../dom";
import type { Model, Outcome } from "../engine/model";
import { type PanelScene, scene } from "../engine/scene";
import { strokeOf } from "../figure/marks";
import { Plot, type PlotSize } from "../figure/plot";

export class Stage {
  readonly element: HTMLElement;
  hideValues = false;
  private readonly canvas = element("div", { class: "cb-canvas" });
  private readonly notice = element("div", { class: "cb-notice", role: "alert" });
  private readonly switches = element("div", { class: "cb-switches", role: "group", "aria-label": "Curves to show" });
  private readonly tabs: HTMLButtonElement[];
  private readonly plots: Plot[] = [];
  private readonly switchedOff = new Set<string>();
  private readonly observer = new ResizeObserver(([{ contentRect }]) => this.measure(contentRect));
  private size?: PlotSize;
  private outcome?: Outcome;
  private views?: PanelScene[];
  private pinned?: Outcome;
  private ghost?: PanelScene[];

  constructor(
    private readonly model: Model,
    private index: number,
  ) {
    const { figures } = model.spec;
    this.tabs = figures.map((figure, at) => button("", () => this.show(at), { html: figure.title }));
    const tabs = element(
      "div",
      { class: "cb-tabs", role: "group", "aria-label": "Figure", hidden: figures.length < 2 },
      ...this.tabs,
    );
    const frame = element("div", { class: "cb-frame" }, this.canvas, this.notice);
    this.element = element(
      "div",
      { class: figures.length ? "cb-figure" : "cb-figure cb-no-figure" },
      tabs,
      frame,
      this.switches,
    );
    if (!figures.length) return;
    this.show(index);
    this.observer.observe(this.canvas);
  }

  get plot(): Plot | undefined {
    return this.plots[this.index];
  }

  private show(index: number): void {
    this.index = index;
    const plot = (this.plots[index] ??= new Plot(this.model, this.model.spec.figures[index]));
    this.tabs.forEach((tab, at) => tab.setAttribute("aria-pressed", String(at === index)));
    this.canvas.replaceChildren(plot.svg);
    const marks = plot.figure.panels.flatMap((panel) => panel.marks);
    const names = new Set(marks.flatMap((mark) => mark.switch ?? []));
    this.switches.replaceChildren(
      ...[...names].map((name) => {
        const box = element("input", { type: "checkbox", checked: !this.switchedOff.has(name) });
        box.addEventListener("change", () => {
          if (!this.switchedOff.delete(name)) this.switchedOff.add(name);
          this.redraw();
        });
        const stroked = marks.find((mark) => mark.switch === name && mark.kind === "line");
        const sample = stroked
          ? `<svg width="20" height="8" aria-hidden="true"><path d="M0,4H20" ${strokeOf(stroked, 0.8)}/></svg>`
          : "";
        return element("label", {}, box, element("span", { html: sample + name }));
      }),
    );
    this.redraw();
  }

  private measure(box: DOMRectReadOnly): void {
    const [width, height] = [Math.round(box.width), Math.round(box.height)];
    if (!width || !height) return;
    this.size = { width, height, em: parseFloat(getComputedStyle(this.canvas).fontSize) };
    this.draw();
  }

  private redraw(): void {
    this.views = this.ghost = undefined;
    this.draw();
  }

  draw(settle = false): void {
    const { plot, size, outcome, pinned, switchedOff, hideValues } = this;
    if (!plot || !size || !outcome) return;
    this.views ??= scene(plot.figure, outcome, switchedOff);
    this.ghost ??= pinned && scene(plot.figure, pinned, switchedOff);
    plot.draw(this.views, size, { ghost: this.ghost, settle, hideValues });
  }

  update(outcome: Outcome, refit: boolean): void {
    setMarkup(this.notice, "");
    if (refit) this.plots.forEach((plot) => plot.refit());
    [this.outcome, this.views] = [outcome, undefined];
    this.draw();
  }

  /** Cover the figure with the reason why it is out of date. */
  interrupt(markup: string): void {
    setMarkup(this.notice, `<p>${markup}</p>`);
  }

  pin(outcome: Outcome | undefined): void {
    this.pinned = outcome;
    this.redraw();
  }

  /** A still copy of each figure, for paper. */
  stills(outcome: Outcome): HTMLElement[] {
    return this.model.spec.figures.map((figure) => {
      const plot = new Plot(this.model, figure);
      plot.draw(scene(figure, outcome, this.switchedOff), { width: 480, height: 420, em: 13 });
      return element("figure", {}, plot.svg, element("figcaption", { html: figure.title }));
    });
  }

  dispose(): void {
    this.observer.disconnect();
  }
}
