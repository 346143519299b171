/** The calculation sheet: one clean document to print, hand in or file. */
import { element, escapeHtml } from "../dom";
import type { Model, Outcome } from "../engine/model";
import { quantityText } from "../numbers";
import type { QuantitySpec } from "../spec";
import { Working } from "./working";

export function valueTable(
  caption: string,
  quantities: QuantitySpec[],
  { values }: Outcome,
  digits: number,
): HTMLElement {
  const rows = quantities.map(
    (item) =>
      `<tr><td>${item.meaning}</td><td>${item.symbol}</td><td>${escapeHtml(quantityText(item, values[item.key], digits))}</td></tr>`,
  );
  return element("table", { class: "cb-table", html: `<caption>${caption}</caption>${rows.join("")}` });
}

/** The inputs, the headline results, the warnings and the figures. */
export function summary(model: Model, outcome: Outcome, figures: HTMLElement[]): HTMLElement[] {
  const { spec, quantities } = model.after(outcome.prelude);
  const results = spec.mainOutputs.map((key) => quantities[key]);
  return [
    element(
      "div",
      { class: "cb-tables" },
      valueTable("Inputs", spec.inputs, outcome, 6),
      valueTable("Results", results, outcome, 4),
    ),
    ...outcome.warnings.map(({ html }) => element("p", { class: "cb-warning", html: `<b>Warning.</b> ${html}` })),
    element("div", { class: "cb-stills" }, ...figures),
  ];
}

/** Put the sheet in place of the page for as long as the printing lasts. */
export function showSheet(model: Model, outcome: Outcome, figures: HTMLElement[]): void {
  const { title, id, version } = model.spec;
  const sheet = element(
    "article",
    { class: "cb cb-sheet" },
    element("h1", {}, title),
    element(
      "p",
      { class: "cb-source" },
      `Calculation sheet · ${id} · concretebook ${version} · ${new Date().toLocaleDateString("sv")}`,
    ),
    ...summary(model, outcome, figures),
    element("h2", {}, "Steps, in N, mm and MPa"),
    new Working(model).update(outcome).element,
    element(
      "p",
      { class: "cb-source" },
      "From Structural Concrete, Live. It is for learning and checking, and replaces no design code.",
    ),
  );
  document.querySelector(".cb-sheet")?.remove();
  document.body.append(sheet);
  window.addEventListener("afterprint", () => sheet.remove(), { once: true });
}
