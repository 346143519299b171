/** A finding in plain words, as HTML in which ⟨key⟩ stands for a quantity. Mirrors core/checker/wording.py. */
import { escapeHtml } from "../dom";
import type { Model } from "../engine/model";
import { numberText, quantityText } from "../numbers";
import type { Reading } from "../reading";
import type { Finding } from "./judging";
import { TOLERANCE } from "./matching";

export interface Reason {
  explanation: string;
  /** The sentence that gives the right value away, for an answer that is not correct. */
  expectation: string;
}

const listed = (items: string[]) => [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" and ");

/** Such as "2.7 % higher", or nothing where a comparison of sizes would mislead. */
function difference(value: number, expected: number): string {
  const ratio = expected ? value / expected : 0;
  if (!(ratio > 0)) return "";
  const direction = (expected > 0 ? ["lower", "higher"] : ["smaller in size", "larger in size"])[Number(ratio > 1)];
  if (ratio > 2.5 || ratio < 0.4) return `${direction} by a factor of ${numberText(Math.max(ratio, 1 / ratio), 3)}`;
  return `${numberText(100 * Math.abs(ratio - 1), 2)} % ${direction}`;
}

function explain(model: Model, key: string, finding: Finding, answers: Record<string, Reading>): string {
  const { verdict, because = [], shortcuts = [], suspects = [] } = finding;
  if (verdict === "follows") {
    const values = because.map(
      (other) => `⟨${other}⟩ = ${escapeHtml(quantityText(model.quantities[other], answers[other].value))}`,
    );
    return `This step is right, given your own ${listed(values)}, which ${values.length === 1 ? "is" : "are"} wrong.`;
  }
  if (verdict === "shortcut")
    return `It comes from ${shortcuts.length === 1 ? "an accepted shortcut" : "accepted shortcuts"}: ${listed(shortcuts)}.`;
  const [first, ...others] = suspects.map(({ text, step }) => (step && step !== key ? `in ⟨${step}⟩, ${text}` : text));
  if (!first)
    return model.quantities[key].names
      ? "This is not the case that applies."
      : "No slip that the checker knows explains it.";
  return `Likely slip: ${first}.${others.length ? ` Other slips that give this number: ${others.join("; ")}.` : ""}`;
}

export function reason(
  model: Model,
  key: string,
  finding: Finding,
  expected: number,
  answers: Record<string, Reading>,
): Reason {
  const only = (explanation: string) => ({ explanation, expectation: "" });
  if (Number.isNaN(expected)) return only(`⟨${key}⟩ has no solution for these inputs, so no number is right.`);
  const [quantity, { value }] = [model.quantities[key], answers[key]];
  const right = escapeHtml(quantityText(quantity, expected));
  if (finding.verdict === "correct") {
    if (finding.reached !== undefined)
      return only(`It differs from ${right} only because earlier values were rounded.`);
    return only(
      `It agrees with ${right}${Math.abs(value - expected) > TOLERANCE * Math.abs(expected) ? " to the digits you gave" : ""}.`,
    );
  }
  const short = finding.verdict === "shortcut";
  const gap = quantity.names ? "" : difference(short ? (finding.reached ?? 0) : value, expected);
  const comparison = gap && `; ${short ? "the shortcut" : "yours"} is ${gap}`;
  return { explanation: explain(model, key, finding, answers), expectation: `Expected ${right}${comparison}.` };
}

export const withSymbols = (model: Model, text: string) =>
  text.replace(/⟨(\w+)⟩/g, (_, key: string) => model.quantities[key].symbol);
