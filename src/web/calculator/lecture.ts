/** Lecture mode: the calculator fills the screen, and the arrow keys step through the working. */
import { button, element, setText } from "../dom";
import type { Working } from "./working";

export class Lecture {
  readonly toggle = button("Lecture mode", () => (this.active ? this.leave() : this.enter()), {
    "data-action": "lecture",
  });
  readonly stepper: HTMLElement;
  private readonly position = element("span", { "aria-live": "polite" });
  private shown = 0;
  private stage?: HTMLDialogElement;
  private readonly placeholder = element("div");

  constructor(
    private readonly root: HTMLElement,
    private readonly working: Working,
    private readonly refresh: () => void,
  ) {
    const back = button("←", () => this.step(-1), { "aria-label": "Previous line of the working" });
    const forward = button("→", () => this.step(1), { "aria-label": "Next line of the working" });
    this.stepper = element("span", { class: "cb-stepper" }, back, this.position, forward);
  }

  get active(): boolean {
    return this.stage !== undefined;
  }

  /** A modal dialog lies above any theme or notebook, and holds the focus. It also serves where full screen is not on offer. */
  private enter(): void {
    const stage = (this.stage = element("dialog", { class: "cb-hall", "aria-label": "Lecture mode" }));
    this.placeholder.style.height = `${this.root.offsetHeight}px`;
    this.root.replaceWith(this.placeholder);
    this.root.classList.add("cb-lecture");
    this.root.tabIndex = -1;
    stage.append(this.root);
    document.body.append(stage);
    stage.addEventListener("keydown", (event) => this.pressed(event));
    stage.addEventListener("close", () => this.leave());
    this.root.onfullscreenchange = () => document.fullscreenElement || this.leave();
    stage.showModal();
    this.root.focus();
    this.root.requestFullscreen?.().catch(() => undefined);
    this.shown = 0;
    setText(this.toggle, "Leave lecture mode");
    this.refresh();
  }

  leave(): void {
    if (!this.stage) return;
    if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
    this.root.classList.remove("cb-lecture", "cb-stepping");
    this.placeholder.replaceWith(this.root);
    this.stage.remove();
    this.stage = undefined;
    setText(this.toggle, "Lecture mode");
    this.toggle.focus();
    this.refresh();
  }

  /** A focused slider or field keeps its arrow keys. A presenter's page keys always step. */
  private pressed(event: KeyboardEvent): void {
    const inControl = event.target instanceof Element && event.target.matches("input:not([type=checkbox]), select");
    const arrows: Record<string, number> = inControl ? {} : { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
    const direction = { PageDown: 1, PageUp: -1, ...arrows }[event.key];
    if (event.key === "Escape") this.leave();
    if (!direction) return;
    event.preventDefault();
    this.step(direction);
  }

  private step(direction: number): void {
    this.shown = Math.max(0, this.shown + direction);
    this.mark();
  }

  mark(): void {
    const { lines } = this.working;
    this.shown = Math.min(this.shown, lines.length);
    this.root.classList.toggle("cb-stepping", this.shown > 0);
    lines.forEach((line, index) => line.classList.toggle("cb-current", index === this.shown - 1));
    setText(this.position, `Working ${this.shown} / ${lines.length}`);
  }
}
