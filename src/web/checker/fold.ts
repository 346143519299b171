/** "Check my calculation" under a calculator. It costs nothing until it is opened. */
import type { CalculatorView } from "../calculator/view";
import { button, fold } from "../dom";
import { workedLines } from "../engine/lines";
import { AnswerForm } from "./form";

const PROMPT = "Set the inputs above. Then type any of the values from your paper, each in the unit beside its field.";
/** Judging waits until a slider has rested for this many milliseconds. */
const REST = 200;

function build(view: CalculatorView, home: HTMLDetailsElement): void {
  const { model } = view;
  const keys = model.spec.outputs.map(({ key }) => key);
  const form = new AnswerForm(model, keys, { prompt: PROMPT, reveals: true, outcome: () => view.outcome });
  form.actions.append(button("Clear", () => form.empty(), { "data-action": "clear" }));
  home.append(form.element);
  let timer: number | undefined;
  const refresh = () => {
    if (!home.open) return;
    if (view.outcome) form.offer(workedLines(model, view.outcome).map((line) => line?.step.key ?? ""));
    if (form.submitted) form.judge();
  };
  view.listeners.push(() => {
    if (!home.open) return;
    form.withdraw();
    clearTimeout(timer);
    timer = window.setTimeout(refresh, REST);
  });
  home.addEventListener("toggle", () => (home.open ? refresh() : form.withdraw()));
  refresh();
}

export function checkFold(view: CalculatorView): HTMLDetailsElement {
  const home = fold("Check my calculation", "cb-check");
  home.addEventListener("toggle", () => build(view, home), { once: true });
  return home;
}
