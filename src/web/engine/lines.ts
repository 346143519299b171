/** Choose each step's branch and the numbers for its slots. Mirrors core/working.py. */
import { numberText, quantityText, significant, withUnit } from "../numbers";
import type { StepSpec, TemplateSpec } from "../spec";
import { type Model, type Outcome, program } from "./model";

export const SLOT = /⟦(\d+)(\^?)⟧/g;
const DIGITS = 4;
const MOST_DIGITS = 12;
const TOLERANCE = 6e-4;

export interface Line {
  step: StepSpec;
  /** Absent where the step has no solution. */
  template?: TemplateSpec;
  numbers: string[];
  /** The result in N, mm and MPa where that differs, then in the usual unit. Empty for a function. */
  results: string[];
  unsolved?: string;
}

/** Enough digits for the printed line to give its result. */
function enoughDigits(template: TemplateSpec, numbers: number[], result: number): number {
  for (let digits = DIGITS; digits <= MOST_DIGITS; digits++) {
    const rounded = Object.fromEntries(numbers.map((number, index) => [`s${index}`, significant(number, digits)]));
    if (Math.abs(program(template.code)(rounded)[0] - result) <= TOLERANCE * Math.abs(result) + 1e-13) return digits;
  }
  return DIGITS;
}

export const bracketed = (number: string, isBase: boolean) =>
  number.startsWith("−") || (isBase && number.includes("·")) ? `(${number})` : number;

export const filledText = (template: string, numbers: string[]) =>
  template.replace(SLOT, (_, index: string, base: string, at: number) =>
    bracketed(numbers[Number(index)], Boolean(base) || template.slice(0, at).endsWith("/ ")),
  );

/** One entry for each step; none where the step does not apply. */
export function workedLines(model: Model, { values, unsolved }: Outcome): (Line | undefined)[] {
  const { code, steps } = model.spec.working;
  const extras = program(code)(values);
  return steps.map((step, index) => {
    if (extras[index] < 0) return undefined;
    const template = step.templates[extras[index]];
    if (!template || step.key in unsolved)
      return { step, numbers: [], results: [], unsolved: unsolved[step.key] ?? "" };
    const numbers = template.sources.map((source) => (typeof source === "string" ? values[source] : extras[source]));
    const value = values[step.key];
    const digits = numbers.length ? enoughDigits(template, numbers, template.numbers ? value : 0) : DIGITS;
    const results = value === undefined ? [] : [quantityText(model.quantities[step.key], value)];
    if (template.numbers && value && model.quantities[step.key].unit.factor !== 1) {
      results.unshift(withUnit(numberText(value), step.baseUnit));
    }
    return { step, template, numbers: numbers.map((number) => numberText(number, digits)), results };
  });
}

/** The line as plain text, which is also what a screen reader gets. */
export function lineText({ step, template, numbers, results }: Line): string {
  const parts = [
    step.key,
    template?.formula?.[1],
    template?.numbers && filledText(template.numbers[1], numbers),
    ...results,
  ];
  return parts.filter(Boolean).join(" = ");
}
