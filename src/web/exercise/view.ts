/** A numeric exercise: its problem, answer fields, hint and worked solution, for one variant at a time. */
import { Working } from "../calculator/working";
import { AnswerForm } from "../checker/form";
import { button, element, fold, setMarkup, setText } from "../dom";
import { Model, type Outcome } from "../engine/model";
import type { ModelSpec } from "../spec";

/** Written by views/exercise.py. The texts are HTML, with {key} for a value. */
export interface ExerciseSpec {
  model: ModelSpec;
  problem: string;
  hint: string;
  solution: string;
  ask: string[];
  steps: string[];
  inputDigits: number;
  /** The values of the first variant, then what each other one changes. */
  variants: Record<string, number | null>[];
}

export class ExerciseView {
  seed = 0;
  /** Called when the reader draws new numbers. */
  onDraw = () => {};
  private readonly model: Model;
  private readonly form: AnswerForm;
  private readonly label = element("span", { class: "cb-source", role: "status" });
  private readonly texts: [HTMLElement, string][];
  private readonly solution: HTMLDetailsElement;
  private outcome!: Outcome;
  private working?: Working;

  constructor(
    root: HTMLElement,
    private readonly spec: ExerciseSpec,
  ) {
    this.model = new Model(spec.model);
    this.texts = [spec.problem, spec.hint, spec.solution].map((text) => [element("div", { class: "cb-prose" }), text]);
    const [problem, hint, solution] = this.texts.map(([place]) => place);
    const prompt = `Give ${spec.ask.length === 1 ? "your answer" : "each answer"} to three figures, in the unit beside its field.`;
    this.form = new AnswerForm(this.model, spec.ask, { prompt, reveals: false, outcome: () => this.outcome });
    const draw = () => {
      this.show(this.seed + 1);
      this.onDraw();
    };
    this.form.actions.append(button("New numbers", draw, { "data-action": "variant" }));
    this.solution = fold("Worked solution", "cb-solution", solution);
    this.solution.addEventListener("toggle", () => this.solution.open && this.showWorking());
    root.classList.add("cb");
    root.dataset.exercise = spec.model.id;
    const header = element("div", { class: "cb-header" }, element("p", { class: "cb-title" }, "Exercise"), this.label);
    root.replaceChildren(header, problem, this.form.element, fold("Hint", "cb-hint", hint), this.solution);
    this.show(0);
  }

  /** The variants repeat in a cycle, as in `Exercise.variant`. */
  show(seed: number): void {
    const { model, spec } = this;
    this.seed = seed % spec.variants.length;
    const given = Object.entries({ ...spec.variants[0], ...spec.variants[this.seed] });
    const { values } = (this.outcome = model.evaluate(
      Object.fromEntries(given.map(([key, value]) => [key, value ?? NaN])),
    ));
    const filled = (placeholder: string, key: string) =>
      model.fill(placeholder, values, key in model.defaults ? spec.inputDigits : 4).replace(/(\d) /, "$1\u00a0");
    for (const [place, text] of this.texts) setMarkup(place, text.replace(/\{(\w+)\}/g, filled));
    setText(this.label, this.seed ? `Variant ${this.seed}` : "");
    this.form.empty();
    this.solution.open = false;
    if (this.working) this.showWorking();
  }

  showWorking(): void {
    if (!this.working) {
      this.working = new Working(this.model, this.spec.steps);
      this.solution.append(
        element("p", { class: "cb-source" }, "Numbers in the formulas are in N, mm and MPa."),
        this.working.element,
      );
    }
    this.working.update(this.outcome);
  }
}
