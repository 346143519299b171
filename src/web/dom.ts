/** Small tools for building and updating elements. */

type Attributes = Record<string, string | number | boolean | undefined>;

/** Strings among the children stay text. The attribute `html` is for the book's own markup only. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  { html, ...attributes }: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? "" : String(value));
  }
  if (html !== undefined) made.innerHTML = String(html);
  made.append(...children);
  return made;
}

export function button(label: string, action: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

export const fold = (title: string, className: string, ...children: Node[]) =>
  element("details", { class: `cb-fold ${className}` }, element("summary", {}, title), ...children);

/** A slider move rewrites only what changed, which keeps layout work small. */
export function setText(target: Node, text: string): void {
  if (target.textContent === text) return;
  if (target.childNodes.length === 1 && target.firstChild instanceof Text) target.firstChild.data = text;
  else target.textContent = text;
}

const markupOf = new WeakMap<Element, string>();

export function setMarkup(target: Element, markup: string): void {
  if ((markupOf.get(target) ?? "") === markup) return;
  markupOf.set(target, markup);
  target.innerHTML = markup;
}

export const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const capitalised = (markup: string) => markup.charAt(0).toUpperCase() + markup.slice(1);

let lastId = 0;
/** Each widget in a notebook runs its own copy of this module, so a counter alone would repeat. */
const prefix = Math.random().toString(36).slice(2, 7);
export const uniqueId = () => `cb-${prefix}-${++lastId}`;
