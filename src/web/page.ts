/** Calculators in the published book. */
import { readFragment } from "./calculator/link";
import { CalculatorView } from "./calculator/view";
import { postpone } from "./postpone";
import type { ModelSpec, ViewOptions } from "./spec";

const views: CalculatorView[] = [];
const specs = new Map<string, ModelSpec>();
/** Whatever else has to change for paper, such as an exercise that unfolds its solution. */
export const beforePrinting: (() => void)[] = [];

/** A page holds each model once, however many calculators and exercises use it. */
export function specOnPage(id: string): ModelSpec {
  if (!specs.has(id))
    specs.set(id, JSON.parse(document.querySelector(`script[data-model="${CSS.escape(id)}"]`)?.textContent ?? ""));
  return specs.get(id) as ModelSpec;
}

function followLink(): void {
  const link = readFragment(location.hash);
  if (!link) return;
  const reached = "problem" in link ? [] : views.filter((view) => view.follow(link));
  if (!reached.length)
    views[0].follow("problem" in link ? link : { problem: "This link is for a calculator that is not on this page." });
  (reached.at(-1) ?? views[0]).root.scrollIntoView();
}

export async function preparePrint(): Promise<void> {
  for (const view of views) view.preparePrint();
  for (const prepare of beforePrinting) prepare();
  await document.fonts.ready;
}

/** A calculator's own page prints as its sheet, and a chapter as a chapter. */
function printing(): void {
  if (document.querySelector(".cb-sheet")) return;
  if (!(location.pathname.includes("/calculators/") && views.length === 1 && views[0].showSheet())) void preparePrint();
}

/** Called by a script straight after the element, so the page is never painted without the calculator. */
export function mount(root: HTMLElement, options: ViewOptions): void {
  if (views.length) postpone(root);
  if (views.push(new CalculatorView(root, specOnPage(root.dataset.calculator ?? ""), options)) > 1) return;
  document.addEventListener("DOMContentLoaded", followLink);
  window.addEventListener("hashchange", followLink);
  window.addEventListener("beforeprint", printing);
}
