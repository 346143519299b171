/** The live calculator: its inputs, figures, results and working, kept in step. */
import { checkFold } from "../checker/fold";
import { button, element, escapeHtml, fold, setMarkup, setText } from "../dom";
import { Model, type Outcome } from "../engine/model";
import { savePng, saveSvg } from "../figure/save";
import { nearest, quantityText } from "../numbers";
import type { ModelSpec, Solved, Values, ViewOptions } from "../spec";
import { Inputs } from "./inputs";
import { Lecture } from "./lecture";
import { fragmentFor, type Link, valuesFrom } from "./link";
import { Results } from "./results";
import { showSheet, summary } from "./sheet";
import { Stage } from "./stage";
import { Working } from "./working";

const STEPPED =
  "This model is a procedure in Python. Here its sliders step through results computed when the book was built; in JupyterLab every input is live.";

export class CalculatorView {
  readonly model: Model;
  /** The calculation on show; none while the inputs are refused. */
  outcome?: Outcome;
  /** Called after every change. */
  readonly listeners: (() => void)[] = [];
  /** What the procedure has given, for a model that has one. */
  solved: Solved[];
  private readonly inputs: Inputs;
  private readonly stage: Stage;
  private readonly results: Results;
  private readonly working: Working;
  private readonly lecture: Lecture;
  private readonly workingFold: HTMLDetailsElement;
  private readonly presets = element("select", { "aria-label": "Preset" });
  private readonly warnings = element("div", { class: "cb-warnings", role: "status" });
  private readonly status = element("div", { class: "cb-status", role: "status" });
  private readonly pinButton = button("Pin curves", () => this.pin(), { "data-action": "pin" });
  private readonly hideButton = button("Hide results", () => this.toggleHidden(), { "data-action": "hide" });
  private pinned?: Outcome;
  private hidden = false;

  constructor(
    readonly root: HTMLElement,
    spec: ModelSpec,
    private readonly options: ViewOptions,
  ) {
    const model = (this.model = new Model(spec));
    const stops = (options.solved && spec.grid) ?? undefined;
    this.solved = options.solved ?? [];
    const events = { changed: () => this.edited(), released: () => this.stage.draw(true) };
    this.inputs = new Inputs(model, options.show ?? (stops ? Object.keys(stops) : spec.mainInputs), events, stops);
    this.stage = new Stage(model, options.figure);
    this.results = new Results(model);
    this.working = new Working(model);
    this.lecture = new Lecture(root, this.working, () => this.showWorking());
    const units = element("p", { class: "cb-source" }, "Numbers in the formulas are in N, mm and MPa.");
    this.workingFold = fold("Worked calculation", "cb-working-fold", units, this.working.element);
    this.workingFold.addEventListener("toggle", () => this.showWorking());
    const folds = [
      this.workingFold,
      ...(this.results.rest.childElementCount ? [fold("All results", "", this.results.rest)] : []),
    ];
    const stage = element("div", { class: "cb-stage" }, this.stage.element, this.results.headline);
    root.classList.add("cb");
    root.dataset.calculator = spec.id;
    root.replaceChildren(
      this.header(),
      ...(stops ? [element("p", { class: "cb-source" }, STEPPED)] : []),
      element("div", { class: "cb-body" }, stage, this.inputs.element, this.warnings),
      element("div", { class: "cb-folds" }, ...folds, checkFold(this)),
      this.tools(),
      this.status,
    );
    root.classList.toggle("cb-compact", options.show !== null);
    this.reset();
  }

  private header(): HTMLElement {
    const { presets, title } = this.model.spec;
    this.presets.append(
      element("option", { value: "", hidden: true }, "Presets"),
      ...presets.map(({ name }) => element("option", {}, name)),
    );
    this.presets.hidden = !presets.length;
    this.presets.addEventListener("change", () =>
      this.assign({ ...this.model.defaults, ...presets[this.presets.selectedIndex - 1].inputs }, true),
    );
    const reset = button("Reset", () => this.reset(), { "data-action": "reset" });
    return element("div", { class: "cb-header" }, element("p", { class: "cb-title" }, title), this.presets, reset);
  }

  private tools(): HTMLElement {
    const { id, figures } = this.model.spec;
    const save = (label: string, action: typeof saveSvg) =>
      button(label, () => this.stage.plot && action(this.stage.plot.svg, `${id}-${this.stage.plot.figure.name}`), {
        class: "cb-needs-result",
      });
    const print = () => this.showSheet() && window.print();
    return element(
      "div",
      { class: "cb-tools" },
      this.lecture.toggle,
      this.lecture.stepper,
      this.hideButton,
      ...(figures.length ? [this.pinButton, save("Save SVG", saveSvg), save("Save PNG", savePng)] : []),
      button("Copy link", () => this.copyLink(), { "data-action": "link", class: "cb-needs-result" }),
      button("Print sheet", print, { "data-action": "print", class: "cb-needs-result" }),
    );
  }

  get values(): Values {
    return this.inputs.values;
  }

  private reset(): void {
    this.assign(this.options.inputs, true);
  }

  /** Set inputs from outside. With `refit` the axes start afresh. */
  assign(values: Values, refit = false): void {
    this.inputs.assign(values);
    const { defaults, spec } = this.model;
    const matches = ({ inputs }: { inputs: Values }) =>
      spec.inputs.every(({ key }) => this.values[key] === (inputs[key] ?? defaults[key]));
    this.presets.selectedIndex = spec.presets.findIndex(matches) + 1;
    this.update(refit);
  }

  private edited(): void {
    if (this.presets.selectedIndex) this.presets.selectedIndex = 0;
    const { grid } = this.model.spec;
    if (grid && this.options.solved) {
      // A preset may lie off the grid of stored results, so a slider move leads back onto it.
      const onGrid = Object.entries(grid).map(([key, stops]) => [key, stops[nearest(stops, this.values[key])]]);
      this.inputs.assign({ ...this.model.defaults, ...Object.fromEntries(onGrid) });
    }
    this.update();
  }

  update(refit = false): void {
    const { model, values } = this;
    const solved = this.solved.find(({ inputs }) =>
      model.spec.inputs.every(({ key }) => Math.abs(inputs[key] - values[key]) <= 1e-9 * Math.abs(values[key])),
    );
    const outcome = model.evaluate(values, solved);
    const waiting = this.options.solved
      ? "The book holds no result for these inputs. Choose Reset, or run the chapter in JupyterLab."
      : "Calculating…";
    const refusal =
      this.inputs.problem ?? outcome.refusal ?? (model.spec.grid && !solved ? { key: "", html: waiting } : undefined);
    this.outcome = refusal ? undefined : this.inputs.completed(outcome);
    if (this.root.classList.contains("cb-stale") !== Boolean(refusal)) {
      this.root.classList.toggle("cb-stale");
      for (const tool of this.root.querySelectorAll<HTMLButtonElement>(".cb-needs-result"))
        tool.disabled = Boolean(refusal);
    }
    this.inputs.reflect(outcome, refusal);
    if (refusal) this.stage.interrupt(refusal.html);
    else this.stage.update(outcome, refit);
    this.results.update(this.outcome, this.hidden);
    setMarkup(
      this.warnings,
      refusal || this.hidden
        ? ""
        : outcome.warnings.map(({ html }) => `<p class="cb-warning"><b>Warning.</b> ${html}</p>`).join(""),
    );
    this.showWorking();
    this.describePin();
    for (const listener of this.listeners) listener();
  }

  private showWorking(): void {
    const { active } = this.lecture;
    const home = active ? this.root : this.workingFold;
    if (this.working.element.parentElement !== home) home.append(this.working.element);
    if (this.outcome && (this.workingFold.open || active)) this.working.update(this.outcome, this.hidden);
    if (active) this.lecture.mark();
  }

  private pin(): void {
    this.pinned = this.pinned ? undefined : this.outcome;
    setText(this.pinButton, this.pinned ? "Unpin curves" : "Pin curves");
    this.stage.pin(this.pinned);
    this.describePin();
  }

  private describePin(): void {
    const before = this.pinned?.values;
    const changed = before ? this.model.spec.inputs.filter(({ key }) => before[key] !== this.values[key]) : [];
    const listed = changed.map(
      (input) => `${input.symbol} = ${escapeHtml(quantityText(input, before?.[input.key] ?? NaN))}`,
    );
    setMarkup(this.status, before ? `<p>Pinned, drawn faintly: ${listed.join(", ") || "the present inputs"}.</p>` : "");
  }

  private toggleHidden(): void {
    this.stage.hideValues = this.hidden = !this.hidden;
    this.root.classList.toggle("cb-hidden", this.hidden);
    setText(this.hideButton, this.hidden ? "Reveal results" : "Hide results");
    this.update();
  }

  private async copyLink(): Promise<void> {
    if (!this.outcome) return;
    const { prelude, values } = this.outcome;
    const address = location.href.split("#")[0] + fragmentFor(this.model.after(prelude).spec, values);
    const show = (words: string) =>
      setMarkup(this.status, `<label>${words} <input readonly data-link value="${escapeHtml(address)}"></label>`);
    show("Copy this link:");
    try {
      await navigator.clipboard.writeText(address);
      show("Copied:");
    } catch {
      this.status.querySelector("input")?.select();
    }
  }

  /** Restore a link's inputs, or say why not. False if the link is for another calculator. */
  follow(link: Link): boolean {
    if ("calculator" in link && link.calculator !== this.model.spec.id) return false;
    const values = "problem" in link ? link.problem : valuesFrom(this.model.spec, link.values);
    this.root.querySelector(".cb-link-problem")?.remove();
    if (typeof values === "string")
      this.root.prepend(element("p", { class: "cb-warning cb-link-problem", role: "alert" }, values));
    else this.assign({ ...this.model.defaults, ...values }, true);
    return true;
  }

  showSheet(): boolean {
    if (!this.outcome) return false;
    this.lecture.leave();
    showSheet(this.model, this.outcome, this.stage.stills(this.outcome));
    return true;
  }

  /** Add what stands for the calculator on paper: its values and its figures. A compact one shows only its own figure. */
  preparePrint(): void {
    this.root.querySelector(".cb-on-paper")?.remove();
    if (!this.outcome) return;
    const { show, figure } = this.options;
    const stills = this.stage.stills(this.outcome).filter((_, index) => !show || index === figure);
    const parts = summary(this.model, this.outcome, stills).slice(show ? -1 : 0);
    this.root.append(
      element("div", { class: "cb-on-paper" }, element("p", { class: "cb-title" }, this.model.spec.title), ...parts),
    );
  }

  dispose(): void {
    this.lecture.leave();
    this.stage.dispose();
  }
}
