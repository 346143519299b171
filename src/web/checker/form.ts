/** Fields for the reader's own values, each with its verdict. Calculators and exercises share them. */
import { Working } from "../calculator/working";
import { button, element, escapeHtml, setMarkup, uniqueId } from "../dom";
import type { Model, Outcome } from "../engine/model";
import { InputError, type Reading, readText } from "../reading";
import type { QuantitySpec } from "../spec";
import { Checker, failed, type Verdict } from "./judging";
import { withSymbols } from "./wording";

const BADGES = { correct: "✓ Correct", shortcut: "≈ Shortcut", follows: "→ Follows", wrong: "✗ Wrong" };

class Field {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement | HTMLSelectElement;
  private readonly note: HTMLElement;

  constructor(readonly quantity: QuantitySpec) {
    const { key, symbol, meaning, unit, names } = quantity;
    const id = uniqueId();
    const attributes = { id, "data-check": key, "aria-describedby": `${id}-unit ${id}-note` };
    const options = Object.entries(names ?? {}).map(([value, name]) => element("option", { value }, name));
    this.input = names
      ? element("select", attributes, element("option", { value: "" }, "–"), ...options)
      : element("input", {
          ...attributes,
          type: "text",
          autocomplete: "off",
          autocapitalize: "off",
          spellcheck: "false",
          enterkeyhint: "go",
        });
    this.note = element("p", { id: `${id}-note`, class: "cb-verdict" });
    const label = element("label", { for: id, html: `<b>${symbol}</b> ${meaning}` });
    this.element = element(
      "div",
      { class: "cb-field" },
      label,
      this.input,
      element("span", { id: `${id}-unit`, class: "cb-unit" }, unit.name),
      this.note,
    );
  }

  /** Nothing for an empty field; an InputError for one that cannot be read. */
  read(): Reading | InputError | undefined {
    if (!this.input.value.trim()) return undefined;
    try {
      return readText(this.input.value, this.quantity.key, this.quantity.unit, true);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }

  say(markup = "", verdict?: Verdict["verdict"]): void {
    setMarkup(this.note, verdict ? `<b>${BADGES[verdict]}.</b> ${markup}` : markup);
    if (verdict) this.note.dataset.verdict = verdict;
    else delete this.note.dataset.verdict;
    this.note.classList.toggle("cb-problem", Boolean(markup) && !verdict);
    this.input.setAttribute("aria-invalid", String(Boolean(markup) && (!verdict || verdict === "wrong")));
  }
}

export interface FormOptions {
  /** What stands above the fields until there is a verdict. */
  prompt: string;
  /** Whether a wrong answer is told the right value and its working. An exercise keeps them for its solution. */
  reveals: boolean;
  /** The calculation to check against; none while its inputs are refused. */
  outcome(): Outcome | undefined;
}

export class AnswerForm {
  readonly element: HTMLElement;
  readonly actions: HTMLElement;
  /** Whether the fields, as they stand, have been handed in. */
  submitted = false;
  private fields = new Map<string, Field>();
  private readonly list = element("div", { class: "cb-fields" });
  private readonly lead = element("p", { class: "cb-lead", role: "status" });
  private readonly working = element("div", { class: "cb-first-wrong" });

  constructor(
    private model: Model,
    keys: string[],
    private readonly options: FormOptions,
  ) {
    const { list } = this;
    list.addEventListener("input", ({ target }) => this.edited((target as HTMLElement).dataset.check ?? ""));
    list.addEventListener(
      "keydown",
      ({ key, target }) => key === "Enter" && target instanceof HTMLInputElement && this.submit(),
    );
    this.actions = element(
      "div",
      { class: "cb-actions" },
      button("Check", () => this.submit(), { "data-action": "check", class: "cb-primary" }),
    );
    this.element = element("div", { class: "cb-form" }, this.lead, list, this.actions);
    this.ask(model, keys);
  }

  /** Show the fields for these steps. One that is there already keeps what was typed. */
  ask(model: Model, keys: string[]): void {
    this.model = model;
    this.fields = new Map(keys.map((key) => [key, this.fields.get(key) ?? new Field(model.quantities[key])]));
    this.list.replaceChildren(...[...this.fields.values()].map((field) => field.element));
    this.withdraw();
  }

  /** Take back the verdicts: on these steps, or on all. */
  withdraw(keys: string[] = [...this.fields.keys()]): void {
    for (const key of keys) this.fields.get(key)?.say();
    if (keys.some((key) => this.fields.get(key)?.element.contains(this.working))) this.working.remove();
    setMarkup(this.lead, this.options.prompt);
  }

  /** A verdict rests on the values before it, so it goes with them. */
  private edited(key: string): void {
    const order = this.model.spec.outputs.map((output) => output.key);
    this.submitted = false;
    this.withdraw(order.slice(order.indexOf(key)));
  }

  empty(): void {
    for (const { input } of this.fields.values()) input.value = "";
    this.submitted = false;
    this.withdraw();
  }

  /** Hide the empty fields of the steps that do not apply. */
  offer(keys: string[]): void {
    for (const [key, { element, input }] of this.fields) element.hidden = !keys.includes(key) && !input.value;
  }

  private submit(): void {
    this.submitted = true;
    this.fields.get(this.judge() ?? "")?.element.scrollIntoView({ block: "nearest" });
  }

  /** Returns the key that needs the reader's attention first. */
  judge(): string | undefined {
    this.withdraw();
    const outcome = this.options.outcome();
    if (!outcome)
      return void setMarkup(this.lead, "There is no calculation to check against. Correct the inputs first.");
    const answers: Record<string, Reading> = {};
    const unread: string[] = [];
    for (const [key, field] of this.fields) {
      const reading = field.read();
      if (reading instanceof InputError) {
        field.say(escapeHtml(reading.message));
        unread.push(key);
      } else if (reading) answers[key] = reading;
    }
    const verdicts = new Checker(this.model, outcome.values, answers).verdicts();
    for (const verdict of verdicts) this.fields.get(verdict.key)?.say(this.words(verdict, outcome), verdict.verdict);
    const first = verdicts.find(failed);
    if (first && this.options.reveals && !Number.isNaN(first.expected)) {
      this.working.replaceChildren(
        new Working(this.model, [first.key, first.suspects?.[0]?.step ?? ""]).update(outcome).element,
      );
      this.fields.get(first.key)?.element.append(this.working);
    }
    setMarkup(this.lead, `<b>${this.headline(verdicts, unread.length)}</b>`);
    return first?.key ?? unread[0];
  }

  private words(verdict: Verdict, { unsolved }: Outcome): string {
    const withheld = failed(verdict) && !this.options.reveals;
    const parts = [verdict.explanation, withheld ? "" : verdict.expectation, unsolved[verdict.key]];
    return withSymbols(this.model, parts.filter(Boolean).join(" "));
  }

  private headline(verdicts: Verdict[], unread: number): string {
    const first = verdicts.find(failed);
    if (first)
      return withSymbols(
        this.model,
        `The first wrong value is ⟨${first.key}⟩, the ${this.model.quantities[first.key].meaning}.`,
      );
    if (unread) return `${unread === 1 ? "One value" : `${unread} values`} cannot be read.`;
    if (!verdicts.length) return "Nothing to check. Type at least one of your values.";
    const missing = this.options.reveals ? 0 : this.fields.size - verdicts.length;
    if (missing) return `Right so far. ${missing === 1 ? "One answer is" : `${missing} answers are`} still missing.`;
    if (verdicts.some(({ verdict }) => verdict === "shortcut"))
      return "Nothing is wrong, but the calculation takes an accepted shortcut.";
    return verdicts.length === 1 ? "Your value is correct." : `All ${verdicts.length} values are correct.`;
  }
}
