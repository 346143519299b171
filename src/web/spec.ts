/** A calculator as data, written by views/spec.py. Texts are HTML with no tags but <i>, <sub> and <sup>. */
import type { CheckerSpec } from "./checker/rules";
import type { Unit } from "./reading";

export type Values = Record<string, number>;

export interface QuantitySpec {
  key: string;
  symbol: string;
  meaning: string;
  unit: Unit;
  names?: Record<string, string>;
  options?: [name: string, words: string][];
}

export interface InputSpec extends QuantitySpec {
  default: number;
  low: number | null;
  high: number | null;
  lowOpen: boolean;
  highOpen: boolean;
  whole: boolean;
  increment: number | null;
  requirement: string;
  options: [name: string, words: string][];
}

export interface OutputSpec extends QuantitySpec {
  unsolved: string;
  needs: number[];
}

export type Written = [latex: string, text: string];

export interface TemplateSpec {
  name: string;
  formula?: Written;
  also?: Written;
  numbers?: Written;
  condition?: Written;
  conditionNumbers?: Written;
  sources: (string | number)[];
  code: string;
}

export interface StepSpec {
  key: string;
  symbol: string;
  meaning: string;
  source: string;
  empirical: boolean;
  baseUnit: string;
  templates: TemplateSpec[];
}

export interface AxisSpec {
  title: string;
  factor: number;
  given: number;
  fixed: boolean;
  log: boolean;
  reverse: boolean;
  ticks: [number, string][] | null;
}

export interface MarkSpec {
  kind: "line" | "area" | "dots" | "circle" | "text" | "arrow" | "dimension" | "hline" | "vline";
  colour: string;
  dash: "solid" | "dashed" | "dotted" | "dashdot";
  width: number;
  fill: number;
  label?: string;
  values?: string[];
  labelAt?: number;
  anchor?: "centre" | "left" | "right" | "above" | "below";
  marker?: "circle" | "ring" | "square" | "triangle" | "diamond" | "cross";
  sweep?: { points: number; log: boolean };
  data?: [number[], number[]];
  computed?: string;
  switch?: string;
}

export interface PanelSpec {
  x: AxisSpec | null;
  y: AxisSpec;
  drawing: boolean;
  toScale: boolean;
  size: number;
  title: string;
  marks: MarkSpec[];
}

export interface FigureSpec {
  name: string;
  title: string;
  description: string;
  beside: boolean;
  code: string;
  panels: PanelSpec[];
}

export interface AlternativeSpec {
  model: ModelSpec;
  fills: string[];
  own: string[];
}

export interface ModelSpec {
  id: string;
  title: string;
  version: string;
  inputs: InputSpec[];
  outputs: OutputSpec[];
  others: QuantitySpec[];
  mainInputs: string[];
  mainOutputs: string[];
  limits: { key: string; message: string; refuses: boolean }[];
  code: string;
  working: { code: string; steps: StepSpec[] };
  figures: FigureSpec[];
  presets: { name: string; inputs: Values }[];
  alternatives: AlternativeSpec[];
  /** The steps from the alternatives in use, by their positions, such as "0,2", to the inputs that they fill in. */
  preludes: Record<string, ModelSpec>;
  /** The model of an alternative has none. */
  checker?: CheckerSpec;
  /** For a model that is a procedure: the values that the book's sliders step through. */
  grid: Record<string, number[]> | null;
}

/** What a procedure gave for one set of inputs. A shape is its x, its y, and its radius, shade and label values. */
export interface Solved {
  inputs: Values;
  values?: Record<string, number | null>;
  shapes?: Record<string, (number | null)[][][]>;
  refusal?: string;
  key?: string | null;
}

export interface ViewOptions {
  inputs: Values;
  figure: number;
  show: string[] | null;
  solved?: Solved[];
}
