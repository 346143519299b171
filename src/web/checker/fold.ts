/** "Check my calculation" under a calculator. It costs nothing until it is opened. */
import type { CalculatorView } from "../calculator/view";
import { button, fold } from "../dom";
import { workedLines } from "../engine/lines";
import type { Model } from "../engine/model";
import { AnswerForm } from "./form";

const PROMPT = "Set the inputs above. Then type any of the values from your paper, each in the unit beside its field.";
/** Judging waits until a slider has rested for this many milliseconds. */
const REST = 200;

const stepsOf = ({ spec }: Model) => spec.outputs.map(({ key }) => key);

function build(view: CalculatorView, home: HTMLDetailsElement): void {
  const { model } = view;
  const form = new AnswerForm(model, stepsOf(model), { prompt: PROMPT, reveals: true, outcome: () => view.outcome });
  form.actions.append(button("Clear", () => form.empty(), { "data-action": "clear" }));
  home.append(form.element);
  let timer: number | undefined;
  let prelude: Model | undefined;
  const followPrelude = () => {
    if (!view.outcome || view.outcome.prelude === prelude) return;
    prelude = view.outcome.prelude;
    const whole = model.after(prelude);
    form.ask(whole, stepsOf(whole));
  };
  const refresh = () => {
    if (!home.open) return;
    followPrelude();
    const { outcome } = view;
    if (outcome) {
      const lines = [prelude, model].flatMap((part) => (part ? workedLines(part, outcome) : []));
      form.offer(lines.map((line) => line?.step.key ?? ""));
    }
    if (form.submitted) form.judge();
  };
  view.listeners.push(() => {
    if (!home.open) return;
    followPrelude();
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
