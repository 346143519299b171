/** All inputs of a calculator, with the other ways to enter them. */
import { element, fold } from "../dom";
import { type Message, Model, type Outcome } from "../engine/model";
import type { AlternativeSpec, Values } from "../spec";
import { Control, type ControlEvents } from "./control";

/** Such as a section in place of a ratio. Once used, it keeps its inputs filled in until one is set directly. */
interface Alternative {
  spec: AlternativeSpec;
  model: Model;
  values: Values;
  controls: Control[];
  /** Its calculation, while it is in use. */
  outcome?: Outcome;
}

export class Inputs {
  readonly element: HTMLElement;
  values: Values = {};
  private readonly controls: Record<string, Control> = {};
  private readonly alternatives: Alternative[] = [];
  private readonly preludes = new Map<string, Model>();

  constructor(
    model: Model,
    shown: string[],
    private readonly events: { changed(): void; released(): void },
    stops?: Record<string, number[]>,
  ) {
    for (const [used, spec] of Object.entries(model.spec.preludes)) this.preludes.set(used, new Model(spec));
    const own: ControlEvents = { changed: (key, value) => this.changed(key, value), released: events.released };
    for (const input of model.spec.inputs)
      this.controls[input.key] = new Control(input, own, stops && (stops[input.key] ?? []));
    const rest = model.spec.inputs
      .filter((input) => !shown.includes(input.key))
      .map((input) => this.controls[input.key].element);
    const folded = [...rest, ...model.spec.alternatives.map((spec) => this.offer(spec))];
    const title = model.spec.alternatives.length ? "More inputs, and other ways to enter them" : "More inputs";
    this.element = element("div", { class: "cb-inputs" }, ...shown.map((key) => this.controls[key].element));
    if (folded.length) this.element.append(fold(title, "cb-more", ...folded));
  }

  private offer(spec: AlternativeSpec): HTMLElement {
    const model = new Model(spec.model);
    const alternative: Alternative = { spec, model, values: {}, controls: [] };
    const changed = (key: string, value?: number) => {
      if (value !== undefined) alternative.values[key] = value;
      this.release(spec.fills, alternative);
      this.refill(alternative);
      this.events.changed();
    };
    const own = spec.model.inputs.filter((input) => spec.own.includes(input.key));
    alternative.controls = own.map((input) => new Control(input, { changed, released: this.events.released }));
    const { sliders } = model.evaluate({});
    for (const control of alternative.controls) control.setEnds(sliders[control.input.key]);
    this.alternatives.push(alternative);
    return element(
      "fieldset",
      {},
      element("legend", {}, spec.model.title),
      ...alternative.controls.map((control) => control.element),
    );
  }

  /** Stop the alternatives that fill these keys, and drop whatever was wrong with them. */
  private release(keys: string[], except?: Alternative): void {
    for (const alternative of this.alternatives) {
      if (alternative === except || !alternative.spec.fills.some((key) => keys.includes(key))) continue;
      alternative.outcome = undefined;
      for (const control of alternative.controls) {
        const { key, default: initial, options } = control.input;
        control.set(options.length ? NaN : (alternative.values[key] ??= initial));
      }
    }
  }

  private changed(key: string, value?: number): void {
    if (value !== undefined) this.values[key] = value;
    this.release([key]);
    this.refill();
    this.events.changed();
  }

  private refill(edited?: Alternative): void {
    for (const alternative of this.alternatives.filter((one) => one.outcome || one === edited)) {
      alternative.outcome = alternative.model.evaluate({ ...this.values, ...alternative.values });
      const { values, refusal } = alternative.outcome;
      if (!refusal) for (const key of alternative.spec.fills) this.controls[key].set((this.values[key] = values[key]));
    }
  }

  /** Set some inputs from outside, as a preset or a link does. */
  assign(values: Values): void {
    const outdated = this.alternatives.filter(({ spec }) => spec.model.inputs.some(({ key }) => key in values));
    for (const alternative of outdated) alternative.values = {};
    this.release([...Object.keys(values), ...outdated.flatMap(({ spec }) => spec.fills)]);
    for (const [key, control] of Object.entries(this.controls))
      if (key in values) control.set((this.values[key] = values[key]));
    for (const alternative of outdated) {
      const given = alternative.controls.filter(({ input }) => input.key in values);
      if (!given.length) continue;
      for (const control of given) control.set((alternative.values[control.input.key] = values[control.input.key]));
      this.release(alternative.spec.fills, alternative);
      this.refill(alternative);
    }
  }

  private get all(): Control[] {
    return [...Object.values(this.controls), ...this.alternatives.flatMap((alternative) => alternative.controls)];
  }

  /** The calculator's outcome, with the steps from the alternatives in use. */
  completed(outcome: Outcome): Outcome {
    const used = this.alternatives.filter((alternative) => alternative.outcome);
    const prelude = this.preludes.get(used.map((alternative) => this.alternatives.indexOf(alternative)).join());
    if (!prelude) return outcome;
    const { values } = prelude.evaluate(Object.assign({}, this.values, ...used.map(({ values }) => values)));
    return { ...outcome, prelude, values: { ...values, ...outcome.values } };
  }

  /** Why the inputs cannot be calculated with at all. */
  get problem(): Message | undefined {
    const control = this.all.find(({ problem }) => problem);
    return control
      ? { key: control.input.key, html: control.problem }
      : this.alternatives.find(({ outcome }) => outcome?.refusal)?.outcome?.refusal;
  }

  reflect(outcome: Outcome, refusal?: Message): void {
    for (const [key, control] of Object.entries(this.controls)) control.setEnds(outcome.sliders[key]);
    for (const control of this.all) {
      const { key } = control.input;
      control.flag(
        refusal
          ? refusal.key === key
            ? "refused"
            : ""
          : outcome.warnings.some((warning) => warning.key === key)
            ? "warned"
            : "",
      );
    }
  }
}
