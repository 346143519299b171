/** Redo the way to one step as a reader might have gone it. Mirrors core/checker/chain.py, for one case. */
import { type Model, program } from "../engine/model";
import type { Values } from "../spec";
import { firstFigure } from "./matching";
import { ANY_BRANCH, type CheckerSpec, type StepRules } from "./rules";

/** The form in which some steps are worked; the others take their first. */
export type Way = Record<string, number>;
export type Edits = Record<string, (value: number) => number>;

export interface Trial {
  /** What becomes of some values before later formulas use them. */
  edits?: Edits;
  /** The edits act only in the formula of the last step. */
  local?: boolean;
  slip?: [step: string, number: number];
}

export const FIGURES = 3;
const MOST_SHORTCUT_SETS = 24;
const MOST_FORM_SETS = 8;

export function rounded(value: number, figures = FIGURES): number {
  const place = 10 ** (firstFigure(value) - (figures - 1));
  return Math.sign(value) * Math.floor(Math.abs(value) / place + 0.5 + 1e-9) * place;
}

/** The smallest sets of options that name no step twice. */
function combinations(options: (readonly [string, number])[], most: number): Way[] {
  let found: Way[] = [{}];
  for (const [key, form] of options) {
    const longer = found.filter((way) => !(key in way)).map((way) => ({ ...way, [key]: form }));
    found = [...found, ...longer]
      .sort((one, other) => Object.keys(one).length - Object.keys(other).length)
      .slice(0, most);
  }
  return found;
}

export class Chain {
  /** How many steps lie between the target and each value that it rests on. */
  readonly distances = new Map<string, number>();
  readonly steps: StepRules[];
  /** The inputs and steps before the target. */
  readonly keys: string[];
  /** Those of them that are no choice and no flag. */
  readonly numbers: string[];
  private readonly worked: Map<string, StepRules>;

  constructor(
    readonly model: Model,
    readonly rules: CheckerSpec,
    readonly target: StepRules,
    readonly exact: Values,
  ) {
    const { distances } = this;
    distances.set(target.key, 0);
    for (const { key, uses } of [...rules.steps].reverse()) {
      const distance = distances.get(key);
      if (distance !== undefined)
        for (const used of uses) distances.set(used, Math.min(distances.get(used) ?? Infinity, distance + 1));
    }
    this.steps = rules.steps.filter(({ key }) => distances.has(key));
    this.worked = new Map(this.steps.map((step) => [step.key, step]));
    const before = [...model.spec.inputs, ...model.spec.outputs].filter(({ key }) => distances.get(key));
    this.keys = before.map(({ key }) => key);
    this.numbers = before.filter(({ options, names }) => !options?.length && !names).map(({ key }) => key);
  }

  isStep(key: string): boolean {
    return this.worked.has(key);
  }

  /** The words of each shortcut along a way, by step. */
  shortcuts(way: Way): [string, string][] {
    const words = Object.entries(way).map(([key, form]): [string, string] => [
      key,
      this.worked.get(key)?.forms[form][1] ?? "",
    ]);
    return words.filter(([, text]) => text);
  }

  /** The ways that are exact, and those that take shortcuts. */
  ways(): [Way[], Way[]] {
    const forms = (short: boolean) =>
      this.steps.flatMap(({ key, forms }) =>
        forms.flatMap(([, words], index) => (index && Boolean(words) === short ? [[key, index] as const] : [])),
      );
    const exact = combinations(forms(false), MOST_FORM_SETS);
    const shortcuts = combinations(forms(true), MOST_SHORTCUT_SETS).slice(1);
    const mixed = shortcuts.flatMap((short) =>
      exact.filter((way) => Object.keys(way).every((key) => !(key in short))).map((way) => ({ ...way, ...short })),
    );
    return [exact, mixed];
  }

  /** The reader's `own` values replace the computed ones. The others are rounded on the way, if `figures` is given. */
  run(own: Values, way: Way, { edits = {}, local, slip }: Trial = {}, figures = 0): number {
    const values = { ...this.exact, ...own };
    const work = ({ key, forms, code, slips }: StepRules) => {
      if (slip?.[0] === key) {
        const [branch, ...altered] = program(code)(values);
        if ([ANY_BRANCH, branch].includes(slips[slip[1]][2])) return Number(altered[slip[1]]);
      }
      return Number(program(forms[way[key] ?? 0][0])(values)[0]);
    };
    for (const key of this.keys) {
      const step = key in own ? undefined : this.worked.get(key);
      if (step) values[key] = figures ? rounded(work(step), figures) : work(step);
      if (!local && key in edits) values[key] = edits[key](values[key]);
    }
    if (local) for (const key of this.target.uses) if (key in edits) values[key] = edits[key](values[key]);
    return work(this.target);
  }
}
