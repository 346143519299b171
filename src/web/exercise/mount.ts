/** Exercises and questions in the published book, and as anywidgets. A question needs no script but to be printed. */
import { element } from "../dom";
import { beforePrinting } from "../page";
import { postpone } from "../postpone";
import { claimKeys, type Traits } from "../widget";
import { type ExerciseSpec, ExerciseView } from "./view";

/** Paper cannot be unfolded. Afterwards, what the reader had not seen is folded away again. */
function unfoldForPrint(root: HTMLElement, prepare = () => {}): void {
  const opened: HTMLDetailsElement[] = [];
  const unfold = () => {
    prepare();
    opened.push(...root.querySelectorAll<HTMLDetailsElement>("details:not([open])"));
    for (const details of opened) details.open = true;
  };
  beforePrinting.push(unfold);
  window.addEventListener("beforeprint", unfold);
  window.addEventListener("afterprint", () => opened.splice(0).forEach((details) => (details.open = false)));
}

export function mountExercise(root: HTMLElement, spec: ExerciseSpec): void {
  postpone(root);
  const view = new ExerciseView(root, spec);
  unfoldForPrint(root, () => view.showWorking());
}

export const mountQuestion = (root: HTMLElement) => unfoldForPrint(root);

interface Host {
  model: Traits;
  el: HTMLElement;
}

export const exerciseWidget = {
  render({ model: traits, el }: Host): () => void {
    const spec = traits.get<ExerciseSpec>("_spec");
    const view = new ExerciseView(claimKeys(el.appendChild(element("div"))), spec);
    const follow = () => {
      const seed = traits.get<number>("seed");
      if (seed % spec.variants.length !== view.seed) view.show(seed);
    };
    view.onDraw = () => {
      traits.set("seed", view.seed);
      traits.save_changes();
    };
    follow();
    traits.on("change:seed", follow);
    return () => traits.off("change:seed", follow);
  },
};

export const questionWidget = {
  render({ model: traits, el }: Host): void {
    el.append(claimKeys(element("div", { class: "cb", "data-question": true, html: traits.get<string>("_content") })));
  },
};
