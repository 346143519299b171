/** The worked calculation. Each branch is typeset once; a slider move only changes the text in its slots. */
import katex from "katex";
import { capitalised, element, setMarkup, setText } from "../dom";
import { bracketed, filledText, type Line, lineText, SLOT, workedLines } from "../engine/lines";
import type { Model, Outcome } from "../engine/model";
import type { StepSpec, TemplateSpec } from "../spec";

function maths(latex: string): HTMLElement {
  const slotted = latex.replace(SLOT, (_, index, base) => `{\\htmlData{slot=${index},base=${base ? 1 : 0}}{0}}`);
  const html = katex.renderToString(slotted, {
    output: "html",
    strict: false,
    trust: ({ command }) => command === "\\htmlData",
  });
  return element("span", { class: "cb-maths", html });
}

class Row {
  readonly element: HTMLElement;
  private readonly slots: [HTMLElement, number, boolean][];
  private readonly result = element("span", { class: "cb-answer" });
  private readonly spoken = element("span", { class: "cb-spoken" });

  constructor(step: StepSpec, { name, formula, also, numbers, condition, conditionNumbers }: TemplateSpec) {
    const why = element("span", { "aria-hidden": "true" });
    if (condition) why.append(" since ", maths(condition[0]));
    if (conditionNumbers) why.append(element("span", { class: "cb-figures" }, ", here ", maths(conditionNumbers[0])));
    const heading = element(
      "div",
      { class: "cb-step", html: capitalised(step.meaning) + (name && `: ${name}`) + (condition ? "," : "") },
      why,
    );
    const equation = element("div", { class: "cb-equation", "aria-hidden": "true" }, maths(step.symbol));
    for (const form of [also, formula]) if (form) equation.append(maths(`\\displaystyle{}=${form[0]}`));
    if (numbers) equation.append(element("span", { class: "cb-figures" }, maths(`\\displaystyle{}=${numbers[0]}`)));
    equation.append(this.result);
    const source = element("div", {
      class: "cb-source",
      html: step.source + (step.empirical ? " (numbers in N, mm and MPa)" : ""),
    });
    this.element = element("div", {}, heading, equation, this.spoken, source);
    this.slots = [...this.element.querySelectorAll<HTMLElement>("[data-slot]")].map((slot) => [
      slot,
      Number(slot.dataset.slot),
      slot.dataset.base === "1",
    ]);
  }

  fill(line: Line, hidden: boolean): void {
    const { template, numbers, results } = line;
    for (const [slot, index, isBase] of this.slots) setText(slot, bracketed(numbers[index], isBase));
    setText(this.result, hidden && results.length ? "= ?" : results.map((text) => `= ${text}`).join(" "));
    const why = template?.conditionNumbers ? `, since ${filledText(template.conditionNumbers[1], numbers)}` : "";
    setText(this.spoken, hidden ? "" : lineText(line) + why);
  }
}

export class Working {
  readonly element: HTMLElement;
  private readonly items: HTMLElement[];
  private readonly rows = new Map<TemplateSpec, Row>();
  /** The outcome's prelude, whose lines come first. */
  private earlier?: Working;

  /** With `only`, just the steps with those keys. */
  constructor(
    private readonly model: Model,
    private readonly only?: string[],
  ) {
    this.items = model.spec.working.steps.map((step) => element("li", { "data-step": step.key }));
    this.element = element(
      "ol",
      { class: "cb-working", tabindex: 0, "aria-label": "Worked calculation" },
      ...this.items,
    );
  }

  get lines(): HTMLElement[] {
    return [...(this.earlier?.items ?? []), ...this.items].filter((item) => !item.hidden);
  }

  update(outcome: Outcome, hidden = false): this {
    if (outcome.prelude !== this.earlier?.model) {
      this.earlier = outcome.prelude && new Working(outcome.prelude, this.only);
      this.element.replaceChildren(...(this.earlier?.items ?? []), ...this.items);
    }
    this.earlier?.update({ ...outcome, prelude: undefined }, hidden);
    workedLines(this.model, outcome).forEach((line, index) => {
      const item = this.items[index];
      const absent = !line || this.only?.includes(line.step.key) === false;
      if (item.hidden !== absent) item.hidden = absent;
      if (!line || absent) return;
      const { step, template } = line;
      if (!template) {
        const note = element("div", { class: "cb-step" });
        setMarkup(note, `${capitalised(step.meaning)}: no solution. ${line.unsolved}`);
        return item.replaceChildren(note);
      }
      const row = this.rows.get(template) ?? new Row(step, template);
      this.rows.set(template, row);
      if (item.firstChild !== row.element) item.replaceChildren(row.element);
      row.fill(line, hidden);
    });
    return this;
  }
}
