/** The verdicts on a reader's answers. Mirrors core/checker/judging.py, for one case. */
import type { Model } from "../engine/model";
import type { Reading } from "../reading";
import type { Values } from "../spec";
import { Chain, type Edits, rounded, type Way } from "./chain";
import { COARSEST, diagnose, type Suspect } from "./diagnosis";
import { agrees, cleaned, differs, liesBetween, SLACK } from "./matching";
import type { CheckerSpec, StepRules } from "./rules";
import { type Reason, reason } from "./wording";

const JUMP = 0.2;
const NEAR = 0.1;
const NO_EFFECT = 1e-6;

export interface Finding {
  verdict: "correct" | "shortcut" | "follows" | "wrong";
  /** The value that the reader's way gives, where it is not the expected one. */
  reached?: number;
  shortcuts?: string[];
  /** The reader's earlier wrong values that carry through. */
  because?: string[];
  suspects?: Suspect[];
}

export interface Verdict extends Finding, Reason {
  key: string;
  expected: number;
}

export const failed = ({ verdict }: Finding) => verdict === "wrong" || verdict === "follows";

/** Judges the `answers` for one case, whose inputs and outputs are `exact`. */
export class Checker {
  private readonly findings: Record<string, Finding> = {};

  constructor(
    private readonly model: Model,
    private readonly exact: Values,
    private readonly answers: Record<string, Reading>,
  ) {}

  /** In the order of the calculation. */
  verdicts(): Verdict[] {
    const { model, answers } = this;
    const rules = model.spec.checker as CheckerSpec;
    return rules.steps
      .filter(({ key }) => key in answers)
      .map((step) => {
        const { key } = step;
        const expected = cleaned(this.exact[key], model.quantities[key].unit.factor);
        const finding = (this.findings[key] = this.judge(rules, step, expected));
        return { key, expected, ...finding, ...reason(model, key, finding, expected, answers) };
      });
  }

  private agrees(key: string, value: number): boolean {
    return this.model.quantities[key].names ? this.answers[key].value === value : agrees(this.answers[key], value);
  }

  private judge(rules: CheckerSpec, step: StepRules, expected: number): Finding {
    if (this.agrees(step.key, expected)) return { verdict: "correct" };
    if (Number.isNaN(expected)) return { verdict: "wrong" };
    const chain = new Chain(this.model, rules, step, this.exact);
    const earlier = chain.keys.filter((key) => key in this.findings);
    const own = Object.fromEntries(earlier.map((key) => [key, this.answers[key].value]));
    for (const ways of chain.ways()) {
      for (const values of earlier.length ? [own, {}] : [own]) {
        for (const way of ways) {
          const finding = this.retrace(chain, values, way, expected);
          if (finding) return finding;
        }
      }
    }
    if (this.model.quantities[step.key].names) return { verdict: "wrong" };
    const carried = Object.fromEntries(
      earlier.map((key) => [key, this.findings[key].verdict === "correct" ? this.exact[key] : own[key]]),
    );
    const suspects = diagnose(chain, own, carried, this.answers[step.key]);
    if (suspects.length || !earlier.some((key) => failed(this.findings[key]))) return { verdict: "wrong", suspects };
    // An earlier wrong value may have been miscopied only, and never used.
    const afresh = diagnose(chain, {}, {}, this.answers[step.key]);
    return { verdict: "wrong", suspects: afresh.filter((suspect) => suspect.step === step.key) };
  }

  /** The finding, if the answer comes out along this way. */
  private retrace(chain: Chain, own: Values, way: Way, expected: number): Finding | undefined {
    const { key } = chain.target;
    const reached = cleaned(chain.run(own, way), this.model.quantities[key].unit.factor);
    const plainly = this.agrees(key, reached);
    const near = !differs(this.answers[key].value, reached, NEAR) || !Object.keys(way).length;
    if (!plainly && !near) return undefined;
    const taken = chain.shortcuts(way);
    if (!taken.every(([other]) => differs(chain.run(own, { ...way, [other]: 0 }), reached, NO_EFFECT)))
      return undefined;
    const byRounding = near && this.withinRounding(chain, own, way);
    if (!plainly && !byRounding) return undefined;
    const sources = this.sources(chain, own, way);
    const inherited = sources.flatMap((other) => this.findings[other].shortcuts ?? []);
    const shortcuts = [...new Set([...inherited, ...taken.map(([, words]) => words)])];
    const because = sources.filter((other) => failed(this.findings[other]));
    if (because.length || shortcuts.length)
      return { verdict: because.length ? "follows" : "shortcut", reached, shortcuts, because };
    return byRounding && expected !== 0 ? { verdict: "correct", reached } : undefined;
  }

  /** Whether rounding any of the earlier values, or carrying more digits than were written, gives the answer. */
  private withinRounding(chain: Chain, own: Values, way: Way): boolean {
    const { key } = chain.target;
    const rounding = (keys: string[]): Edits => Object.fromEntries(keys.map((other) => [other, rounded]));
    const computed = chain.numbers.filter((other) => !(other in own));
    const singly = computed.map((other) => rounding([other]));
    for (const other of chain.numbers.filter((other) => other in own)) {
      const play = Math.min(this.answers[other].resolution / 2, COARSEST * Math.abs(own[other]));
      if (this.findings[other].verdict === "correct") singly.push({ [other]: () => this.exact[other] });
      else singly.push({ [other]: (value) => value + play }, { [other]: (value) => value - play });
    }
    const together = [rounding(computed.filter((other) => chain.isStep(other))), rounding(computed)];
    const values = [{}, ...singly, ...together].map((edits) => chain.run(own, way, { edits }));
    const [plain, answer] = [values[0], this.answers[key]];
    if (this.model.quantities[key].names) return values.includes(answer.value);
    const effects = values
      .slice(1, singly.length + 1)
      .flatMap((value) => (differs(value, plain, JUMP) ? [] : [value - plain]));
    const [low, high] = [Math.min, Math.max].map(
      (side) => plain + effects.reduce((sum, effect) => sum + side(effect, 0), 0),
    );
    return liesBetween(answer, low, high) || values.some((value) => liesBetween(answer, value, value));
  }

  /** The reader's earlier values that are not correct and that move this step. */
  private sources(chain: Chain, own: Values, way: Way): string[] {
    const keys = Object.keys(own).filter((key) => this.findings[key].verdict !== "correct");
    const plain = chain.run(own, way);
    const move = (some: string[]) => {
      const edits = Object.fromEntries(some.map((key) => [key, () => this.exact[key]]));
      return differs(chain.run(own, way, { edits }), plain, SLACK);
    };
    const singly = keys.filter((key) => move([key]));
    // Where no value moves the step alone but all do together, as under a minimum, they share the blame.
    return singly.length || !move(keys) ? singly : keys;
  }
}
