/**
 * While a chapter opens, what lies far down the page is not laid out, so the first slider answers sooner.
 * Afterwards each part is laid out in turn, and the page has its true length.
 */

const waiting: HTMLElement[] = [];

/** Safari has no idle callbacks. */
const whenIdle = (task: () => void) =>
  "requestIdleCallback" in window ? requestIdleCallback(task, { timeout: 500 }) : setTimeout(task, 100);

function layOutNext(): void {
  waiting.shift()?.classList.remove("cb-postponed");
  if (waiting.length) whenIdle(layOutNext);
}

export function postpone(root: HTMLElement): void {
  // A reader who lands in the middle of the page needs everything above to have its true height.
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (location.hash || visit?.type !== "navigate" || document.readyState !== "loading") return;
  root.classList.add("cb-postponed");
  if (waiting.push(root) === 1) window.addEventListener("load", () => whenIdle(layOutNext));
}
