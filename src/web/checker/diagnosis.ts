/** Name the slips that reproduce a wrong number, unless chance would do as well. Mirrors core/checker/diagnosis.py. */
import type { Reading } from "../reading";
import type { Values } from "../spec";
import { type Chain, FIGURES, type Trial, type Way } from "./chain";
import { cleaned, differs, SLACK, TOLERANCE } from "./matching";

const MOST_CAUSES = 4;
const MOST_UNITS = 2;
const UNITS = ["unit", "metres", "rare unit"];
const CHANCE_IF_CLOSE = 0.11;
const CHANCE_IF_NEAR = 0.02;
export const COARSEST = 0.05;
const MODERATE = 3;
const NEIGHBOURHOOD = Math.log(2);

export interface Suspect {
  kind: string;
  text: string;
  /** Where the slip was made; nowhere in particular for a value that is misused all along the way. */
  step?: string;
  rank: number;
  trial?: Trial;
  factor?: number;
}

/** The likeliest first. */
function suspects({ model, rules, target, distances, steps }: Chain): Suspect[] {
  const { ranks } = rules;
  const distance = (key: string) => distances.get(key) ?? 0;
  const ofResult = rules.resultFactors[model.quantities[target.key].unit.name];
  const found: Suspect[] = ofResult.map(([kind, text, factor]) => ({
    kind,
    text,
    step: target.key,
    rank: ranks[kind],
    factor,
  }));
  for (const [kind, text, factors] of rules.scalings) {
    const keys = Object.keys(factors).filter((key) => distances.has(key));
    if (keys.length < Math.min(Object.keys(factors).length, 2) || keys.includes(target.key)) continue;
    const edits = Object.fromEntries(keys.map((key) => [key, (value: number) => factors[key] * value]));
    const rank = ranks[kind] + 2 * (Math.min(...keys.map(distance)) - 1);
    found.push({ kind, text, rank, trial: { edits } });
    if (keys.some((key) => target.uses.includes(key)))
      found.push({ kind, text, step: target.key, rank: rank + 1, trial: { edits, local: true } });
  }
  for (const { key, slips } of [...steps].reverse()) {
    const remoteness = distance(key) && distance(key) + rules.earlier;
    slips.forEach(([kind, text], number) =>
      found.push({ kind, text, step: key, rank: ranks[kind] + remoteness, trial: { slip: [key, number] } }),
    );
  }
  return found.sort((one, other) => one.rank - other.rank);
}

/** The share of the neighbourhood that these values would have matched. */
function covered(ratios: number[], reach: number): number {
  const offsets = ratios.map(Math.log).filter((offset) => Math.abs(offset) < NEIGHBOURHOOD);
  return (new Set(offsets.map((offset) => Math.floor(offset / (2 * reach)))).size * reach) / NEIGHBOURHOOD;
}

/** A slip made throughout covers the same slip in one step, and a list of units leaves room for other ideas. */
function addsTo(named: Suspect[], suspect: Suspect): boolean {
  if (named.some(({ text, step }) => text === suspect.text && (!step || step === suspect.step))) return false;
  return !UNITS.includes(suspect.kind) || named.filter(({ kind }) => UNITS.includes(kind)).length < MOST_UNITS;
}

function bestFew(fitting: Suspect[], ratio: number): Suspect[] {
  const named: Suspect[] = [];
  for (const suspect of fitting) if (addsTo(named, suspect)) named.push(suspect);
  if (!(1 / MODERATE < ratio && ratio < MODERATE)) return named.slice(0, MOST_CAUSES);
  // A wrong unit then only makes a term vanish, as many other slips do.
  const others = named.filter(({ kind }) => !UNITS.includes(kind));
  const units = named.filter(({ kind }) => UNITS.includes(kind));
  return [...others.slice(0, MOST_CAUSES - 1), ...units, ...others.slice(MOST_CAUSES - 1)].slice(0, MOST_CAUSES);
}

function fits(candidates: number[][], { value, resolution }: Reading): boolean[] {
  const ratios = candidates.map((values) => values.map((candidate) => candidate / value));
  const close = Math.min(resolution / 2 / Math.abs(value), COARSEST) + SLACK;
  for (const [reach, chance] of [
    [close, CHANCE_IF_CLOSE],
    [Math.max(close, TOLERANCE), CHANCE_IF_NEAR],
  ]) {
    const matches = ratios.map((values) => values.some((ratio) => Math.abs(ratio - 1) <= reach));
    const first = matches.indexOf(true);
    if (first >= 0 && covered(ratios.slice(0, first).flat(), reach) <= chance) return matches;
  }
  return [];
}

/** The earlier values were used either as `written`, or unrounded, as `carried`. */
export function diagnose(chain: Chain, written: Values, carried: Values, answer: Reading): Suspect[] {
  const lineup = suspects(chain);
  const second = chain.steps.filter(({ forms }) => forms[1]?.[1] === "").map(({ key }) => [key, 1]);
  const ways: Way[] = second.length ? [{}, Object.fromEntries(second)] : [{}];
  // Degrees that are taken for radians make the fourth figure of an angle count.
  const hasAngle = chain.keys.some((key) => chain.isStep(key) && chain.model.quantities[key].unit.angle);
  const habits = hasAngle ? [0, FIGURES, FIGURES + 1] : [0, FIGURES];
  const candidates = lineup.map((): number[] => []);
  for (const way of ways) {
    for (const figures of habits) {
      const own = figures ? written : carried;
      const plain = chain.run(own, way, {}, figures);
      lineup.forEach(({ trial, factor = 1 }, index) => {
        const altered = trial ? chain.run(own, way, trial, figures) : plain * factor;
        if (differs(altered, plain, SLACK)) candidates[index].push(altered);
      });
    }
  }
  const { factor } = chain.model.quantities[chain.target.key].unit;
  const explainsZero = ({ kind }: Suspect, index: number) =>
    ["declared", "branch"].includes(kind) && candidates[index].some((value) => cleaned(value, factor) === 0);
  const matches = answer.value === 0 ? lineup.map(explainsZero) : fits(candidates, answer);
  return bestFew(
    lineup.filter((_, index) => matches[index]),
    answer.value / chain.exact[chain.target.key],
  );
}
