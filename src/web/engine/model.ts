/** Run a calculator's generated code on one set of inputs. Mirrors core/evaluation.py. */
import { escapeHtml } from "../dom";
import { numberText, quantityText } from "../numbers";
import type { InputSpec, ModelSpec, QuantitySpec, Solved, Values } from "../spec";
import * as operators from "./operators";

export interface Message {
  key: string;
  html: string;
}

export interface Outcome {
  /** The inputs and the outputs, in N, mm and MPa. */
  values: Values;
  refusal?: Message;
  warnings: Message[];
  unsolved: Record<string, string>;
  sliders: Record<string, [number, number]>;
  solved?: Solved;
  /** The steps that filled in some inputs, such as a ratio from a section. Their values are among `values`. */
  prelude?: Model;
}

type Program<Item> = (values: Values) => Item[];
const programs = new Map<string, Program<unknown>>();

/** `code` is generated from the book's model files. What a reader types only ever arrives as a number in `values`. */
export function program<Item = number>(code: string): Program<Item> {
  if (!programs.has(code)) {
    const compiled = new Function("ops", "v", code).bind(null, { ...operators });
    programs.set(code, compiled);
  }
  return programs.get(code) as Program<Item>;
}

export function accepts(input: InputSpec, value: number): boolean {
  if (input.options.length) return value in input.options;
  const above = input.low === null || (input.lowOpen ? value > input.low : value >= input.low);
  const below = input.high === null || (input.highOpen ? value < input.high : value <= input.high);
  return Number.isFinite(value) && above && below && (!input.whole || Number.isInteger(value));
}

export function outOfRange(input: InputSpec, value: number): Message {
  const { factor, name } = input.unit;
  const hint =
    factor !== 1 && accepts(input, value / factor)
      ? ` The field is in ${name}: did you mean ${numberText(value / factor / factor, 6)}?`
      : "";
  return {
    key: input.key,
    html: `${input.symbol} = ${quantityText(input, value, 6)} is out of range: ${input.requirement}${hint}`,
  };
}

export class Model {
  readonly quantities: Record<string, QuantitySpec>;
  readonly defaults: Values;

  constructor(readonly spec: ModelSpec) {
    this.quantities = Object.fromEntries(
      [...spec.inputs, ...spec.outputs, ...spec.others].map((item) => [item.key, item]),
    );
    this.defaults = Object.fromEntries(spec.inputs.map((input) => [input.key, input.default]));
  }

  /** This model as it was entered, for the checker, the sheet and the link. Mirrors `as_entered` in core/entered.py. */
  after(prelude?: Model): Model {
    if (!prelude) return this;
    const [first, spec] = [prelude.spec, this.spec];
    const [earlier, later] = [first.checker, spec.checker];
    return new Model({
      ...spec,
      inputs: [
        ...spec.inputs.filter(({ key }) => !first.outputs.some((output) => output.key === key)),
        ...first.inputs.filter(({ key }) => !(key in this.defaults)),
      ],
      outputs: [...first.outputs, ...spec.outputs],
      checker: earlier && later && { ...earlier, steps: [...earlier.steps, ...later.steps] },
    });
  }

  /** Put values with their units in place of {key}. */
  fill(message: string, values: Values, digits = 4): string {
    return message.replace(/\{(\w+)\}/g, (_, key: string) =>
      escapeHtml(quantityText(this.quantities[key], values[key], digits)),
    );
  }

  /** `solved` is what the procedure gave, for a model that has one. */
  evaluate(inputs: Values, solved?: Solved): Outcome {
    const { spec } = this;
    const values = { ...this.defaults, ...inputs };
    const outcome: Outcome = { values, warnings: [], unsolved: {}, sliders: {}, solved };
    if (spec.grid) for (const { key } of spec.outputs) values[key] = solved?.values?.[key] ?? NaN;
    const results = program(spec.code)(values);
    let next = 0;
    for (const output of spec.outputs) values[output.key] = results[next++] + 0;
    for (const limit of spec.limits) {
      if (!results[next++]) continue;
      const html = this.fill(limit.message, values);
      const input = this.quantities[limit.key];
      const given = `${input.symbol} = ${escapeHtml(quantityText(input, values[limit.key], 6))}`;
      if (limit.refuses) outcome.refusal ??= { key: limit.key, html: `${given} is refused. ${html}` };
      else outcome.warnings.push({ key: limit.key, html });
    }
    for (const input of spec.inputs) outcome.sliders[input.key] = [results[next++], results[next++]];
    const invalid = spec.inputs.find((input) => !accepts(input, values[input.key]));
    if (invalid) outcome.refusal = outOfRange(invalid, values[invalid.key]);
    if (solved?.refusal) outcome.refusal ??= { key: solved.key ?? "", html: escapeHtml(solved.refusal) };
    if (!outcome.refusal) this.explainUnsolved(outcome);
    return outcome;
  }

  private explainUnsolved({ values, unsolved, warnings }: Outcome): void {
    const { outputs } = this.spec;
    for (const output of outputs) {
      if (Number.isFinite(values[output.key])) continue;
      const cause = output.needs.map((index) => outputs[index].key).find((key) => key in unsolved);
      unsolved[output.key] = cause ? unsolved[cause] : this.fill(output.unsolved, values);
      if (!cause) warnings.push({ key: "", html: `${output.symbol} has no solution. ${unsolved[output.key]}` });
    }
  }
}
