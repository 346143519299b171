/** The calculator as an anywidget: each input is a trait of the widget in the kernel. */
import { readFragment } from "./calculator/link";
import { CalculatorView } from "./calculator/view";
import type { InputSpec, ModelSpec, Solved, ViewOptions } from "./spec";

export interface Traits {
  get<Value>(name: string): Value;
  set(name: string, value: unknown): void;
  save_changes(): void;
  on(event: string, callback: () => void): void;
  off(event: string, callback: () => void): void;
}

/** Keeps the notebook's own shortcuts away from keys that are typed into a widget. */
export function claimKeys(root: HTMLElement): HTMLElement {
  root.dataset.lmSuppressShortcuts = "true";
  return root;
}

function render({ model: traits, el }: { model: Traits; el: HTMLElement }): () => void {
  const spec = traits.get<ModelSpec>("_spec");
  const view = new CalculatorView(
    claimKeys(el.appendChild(document.createElement("div"))),
    spec,
    traits.get<ViewOptions>("_options"),
  );
  const inKernel = ({ key, options }: InputSpec) =>
    options.length ? options.findIndex(([name]) => name === traits.get(key)) : traits.get<number>(key);
  const differing = () => spec.inputs.filter((input) => inKernel(input) !== view.values[input.key]);
  let sending = false;
  const receive = () => {
    if (sending) return;
    view.solved = [traits.get<Solved>("_solved")].filter((solved) => solved.inputs);
    view.assign(Object.fromEntries(differing().map((input) => [input.key, inKernel(input)])));
  };
  receive();
  view.listeners.push(() => {
    const changed = differing();
    sending = true;
    for (const { key, options } of changed)
      traits.set(key, options.length ? options[view.values[key]][0] : view.values[key]);
    sending = false;
    if (changed.length) traits.save_changes();
  });
  const link = readFragment(location.hash);
  if (link) view.follow(link);
  traits.on("change", receive);
  return () => {
    traits.off("change", receive);
    view.dispose();
  };
}

export const calculatorWidget = { render };
