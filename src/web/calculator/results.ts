/** The results with their units. Each carries its unrounded value in N, mm and MPa as `data-value`. */
import { element, setText } from "../dom";
import type { Model, Outcome } from "../engine/model";
import { quantityText } from "../numbers";
import type { QuantitySpec } from "../spec";

export class Results {
  readonly headline = element("div", { class: "cb-results cb-headline" });
  readonly rest = element("div", { class: "cb-results" });
  private readonly cells: [QuantitySpec, HTMLElement, HTMLElement][];

  constructor({ spec, quantities }: Model) {
    const others = spec.outputs.filter(({ key }) => !spec.mainOutputs.includes(key));
    this.cells = [...spec.mainOutputs.map((key) => quantities[key]), ...others].map((output) => {
      const value = element("span", { class: "cb-value" });
      const name = element("span", { class: "cb-symbol", html: output.symbol });
      const cell = element(
        "div",
        { "data-output": output.key, class: output.names && "cb-coded" },
        name,
        value,
        element("span", { class: "cb-meaning", html: output.meaning }),
      );
      (others.includes(output as never) ? this.rest : this.headline).append(cell);
      return [output, cell, value];
    });
    // Room for the longest value, so that a slider move never makes the rows wrap anew.
    for (const group of [this.headline, this.rest]) {
      const own = this.cells.filter(([, cell]) => cell.parentElement === group);
      const widths = own.map(
        ([{ symbol, unit }]) => 5.4 + 0.5 * symbol.replace(/<.*?>/g, "").length + 0.65 * unit.name.length,
      );
      group.style.setProperty("--cb-cell", `${Math.max(7, ...widths).toFixed(1)}em`);
    }
  }

  /** With no outcome, nothing may look like a result. */
  update(outcome: Outcome | undefined, hidden: boolean): void {
    for (const [output, cell, shown] of this.cells) {
      const value = outcome?.values[output.key] ?? NaN;
      if (Number.isFinite(value)) cell.dataset.value = String(value);
      else delete cell.dataset.value;
      setText(
        shown,
        !outcome ? "–" : hidden ? "?" : Number.isFinite(value) ? quantityText(output, value) : "no solution",
      );
    }
  }
}
