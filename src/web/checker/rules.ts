/** The checker's rules for one model, written by views/checker_spec.py. In texts, ⟨key⟩ stands for a quantity. */
import type { Values } from "../spec";

export const ANY_BRANCH = -1;

export interface StepRules {
  key: string;
  uses: string[];
  /** The step's formula, its second form, and its shortcuts, which have words. */
  forms: [code: string, shortcut: string][];
  /** Gives the number of the branch that applies, then the value after each slip. */
  code: string;
  slips: [kind: string, text: string, branch: number][];
}

export interface CheckerSpec {
  ranks: Record<string, number>;
  earlier: number;
  steps: StepRules[];
  scalings: [kind: string, text: string, factors: Values][];
  /** By the name of the result's unit. */
  resultFactors: Record<string, [kind: string, text: string, factor: number][]>;
}
