/** One input: a slider with a field to type in, or a list to choose from. */
import { element, escapeHtml, setMarkup, uniqueId } from "../dom";
import { accepts, outOfRange } from "../engine/model";
import { nearest, quantityText, significant } from "../numbers";
import { InputError, readText } from "../reading";
import type { InputSpec } from "../spec";

export interface ControlEvents {
  /** A new value, or none if what was typed cannot be used. */
  changed(key: string, value?: number): void;
  released(): void;
}

export class Control {
  readonly element: HTMLElement;
  /** Why the text in the field cannot be used, as HTML. */
  problem = "";
  private readonly field: HTMLInputElement | HTMLSelectElement;
  private readonly slider = element("input", { type: "range" });
  private readonly message: HTMLElement;
  private ends: [number, number] = [NaN, NaN];
  private value = NaN;

  /** With `stops`, the slider steps through those values and nothing can be typed. */
  constructor(
    readonly input: InputSpec,
    private readonly events: ControlEvents,
    private readonly stops?: number[],
  ) {
    const id = uniqueId();
    const isChoice = input.options.length > 0;
    const label = element("label", {
      for: id,
      id: `${id}-label`,
      html: isChoice ? input.meaning : `<b>${input.symbol}</b> ${input.meaning}`,
    });
    this.message = element("p", { class: "cb-problem", id: `${id}-problem` });
    this.field = isChoice
      ? element("select", { id }, ...input.options.map(([name, words]) => element("option", { value: name }, words)))
      : element("input", {
          id,
          type: "text",
          autocomplete: "off",
          autocapitalize: "off",
          spellcheck: "false",
          readonly: Boolean(stops),
        });
    this.field.setAttribute("aria-describedby", `${id}-unit ${id}-problem`);
    this.slider.setAttribute("aria-labelledby", label.id);
    this.slider.disabled = stops?.length === 0;
    const unit = element("span", { class: "cb-unit", id: `${id}-unit` }, input.unit.name);
    const parts = isChoice ? [label, this.field, unit] : [label, this.slider, this.field, unit];
    this.element = element(
      "div",
      { class: isChoice ? "cb-control cb-choice" : "cb-control", "data-input": input.key },
      ...parts,
      this.message,
    );
    for (const type of ["input", "change"]) this.field.addEventListener(type, () => this.typed());
    this.slider.addEventListener("input", () => this.slid());
    this.slider.addEventListener("keydown", (event) => this.nudge(event));
    for (const source of [this.slider, this.field]) source.addEventListener("change", () => events.released());
  }

  private typed(): void {
    const { field, input } = this;
    if (field instanceof HTMLSelectElement) return this.accept(field.selectedIndex);
    try {
      const { value } = readText(field.value, input.key, input.unit, true);
      if (accepts(input, value)) return this.accept(value);
      this.problem = outOfRange(input, value).html;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problem = escapeHtml(error.message);
    }
    this.events.changed(input.key);
  }

  private accept(value: number): void {
    if (value === this.value && !this.problem) return;
    [this.problem, this.value] = ["", value];
    this.placeSlider();
    this.events.changed(this.input.key, value);
  }

  /** The slider's step, in the unit shown. */
  private get step(): number {
    const { increment, whole, unit } = this.input;
    return increment
      ? increment / unit.factor
      : whole
        ? 1
        : 10 ** Math.floor(Math.log10((this.ends[1] - this.ends[0]) / unit.factor / 60));
  }

  private slid(): void {
    const at = this.slider.valueAsNumber;
    if (this.stops) return this.slideTo(this.stops[at]);
    const end = [this.slider.min, this.slider.max].findIndex(
      (limit) => Math.abs(at - Number(limit)) < 1e-6 * this.step,
    );
    this.slideTo(end < 0 ? this.snapped(at) : this.ends[end]);
  }

  private snapped(shown: number): number {
    const value = significant(Math.round(shown / this.step) * this.step * this.input.unit.factor, 12);
    return Math.min(Math.max(value, this.ends[0]), this.ends[1]);
  }

  /** The slider is stepless so that both ends are exact; the arrow keys still move it by round amounts. */
  private nudge(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!direction || this.stops || event.altKey || event.metaKey) return;
    event.preventDefault();
    const steps = Math.max(1, Math.round((this.ends[1] - this.ends[0]) / this.input.unit.factor / this.step / 100));
    this.slideTo(this.snapped(this.value / this.input.unit.factor + direction * steps * this.step));
    this.events.released();
  }

  private slideTo(value: number): void {
    this.field.value = this.text(value);
    this.accept(value);
  }

  private text(value: number): string {
    const { options, unit } = this.input;
    return options.length ? (options[value]?.[0] ?? "") : String(significant(value / unit.factor, 6));
  }

  private placeSlider(): void {
    const { slider, stops, value, input } = this;
    if (input.options.length) return;
    slider.value = String(stops ? nearest(stops, value) : value / input.unit.factor);
    slider.setAttribute("aria-valuetext", quantityText(input, value));
  }

  /** Show a value that was set from elsewhere, in place of whatever was typed. */
  set(value: number): void {
    [this.problem, this.value] = ["", value];
    this.field.value = this.text(value);
    this.placeSlider();
  }

  setEnds(ends: [number, number]): void {
    if (!(ends[0] < ends[1]) || !ends.every(Number.isFinite) || ends.every((end, index) => end === this.ends[index]))
      return;
    this.ends = ends;
    const [min, max] = this.stops
      ? [0, Math.max(0, this.stops.length - 1)]
      : ends.map((end) => significant(end / this.input.unit.factor, 12));
    Object.assign(this.slider, { min, max, step: this.stops || this.input.whole ? "1" : "any" });
    this.placeSlider();
  }

  flag(state: "" | "refused" | "warned"): void {
    const shown = this.problem ? "refused" : state;
    setMarkup(this.message, this.problem);
    if ((this.element.dataset.state ?? "") === shown) return;
    this.element.dataset.state = shown;
    this.field.setAttribute("aria-invalid", String(shown === "refused"));
  }
}
