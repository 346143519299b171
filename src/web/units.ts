/** Units and their dimensions. Mirrors core/units.py, on the same table. */
import table from "../concretebook/core/units.json";

/** A parsed unit. The power of ten is kept apart, so that 2.65 % is exactly the float 0.0265. */
export interface Measure {
  scale: number;
  exponent: number;
  force: number;
  length: number;
  angle: number;
  radian: number;
  temperature: number;
}
type Entry = Partial<Measure> & { names: string[] };

export const ONE: Readonly<Measure> = {
  scale: 1,
  exponent: 0,
  force: 0,
  length: 0,
  angle: 0,
  radian: 0,
  temperature: 0,
};
const POWERS = ["exponent", "force", "length", "angle", "radian", "temperature"] as const;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const DIGITS = "0123456789+-";
const named = (table.units as Entry[]).flatMap((entry) => entry.names.map((name) => [name, entry] as const));
const BY_NAME = new Map(named);
const BY_LOWER_NAME = new Map(named.map(([name, entry]) => [name.toLowerCase(), entry]));
const DIMENSIONS: Record<string, string[] | undefined> = table.dimensions;

const translate = (text: string, from: string, to: string) => [...text].map((sign) => to[from.indexOf(sign)]).join("");
export const trimSpaces = (text: string) => text.replace(/^ +| +$/g, "");

/** mm², mm**2 and mm^(2) all become mm^2. */
export function plainPowers(text: string): string {
  return text
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+/g, (power) => "^" + translate(power, SUPERSCRIPTS, DIGITS))
    .replace(/ ?(?:\*\*|\^) ?/g, "^")
    .replace(/\^[({]([+-]?[0-9]+)[)}]/g, "^$1");
}

/** A product or quotient of known units, or null. All that follows a slash divides. */
export function parseUnit(typed: string): Measure | null {
  const text = plainPowers(typed).replaceAll("o/oo", "‰").replaceAll("per cent", "%").replaceAll("per mille", "‰");
  const measure = { ...ONE };
  if (text === "" || text === "-") return measure;
  const parts = text.split("/").map((part) => trimSpaces(part).replace(/^\((.*)\)$/, "$1"));
  for (const [position, part] of parts.entries()) {
    if (position === 0 && parts.length > 1 && (part === "" || part === "1")) continue;
    for (const word of part.split(/ ?[·*] ?| |[-.](?=[A-Za-z])/)) {
      const found = factors(word);
      if (!found) return null;
      for (const [entry, power] of found) multiply(measure, entry, position ? -power : power);
    }
  }
  return measure;
}

function entryNamed(name: string): Entry | undefined {
  // Letter case is forgiven, except where it would turn milli into mega.
  return BY_NAME.get(name) ?? (/^m[NP]/.test(name) ? undefined : BY_LOWER_NAME.get(name.toLowerCase()));
}

/** One unit with its power, or a force and a length run together, as in kNm. */
function factors(word: string): [Entry, number][] | null {
  const match = /^([A-Za-z%‰°µε]+)(?:\^?(-?[1-9]))?$/.exec(word);
  if (!match) return null;
  const name = match[1];
  const power = Number(match[2] ?? 1);
  const entry = entryNamed(name);
  if (entry) return [[entry, power]];
  for (let cut = 1; cut < name.length; cut++) {
    const force = entryNamed(name.slice(0, cut));
    const length = entryNamed(name.slice(cut));
    if (force?.force && !force.length && length?.length && !length.force)
      return [
        [force, 1],
        [length, power],
      ];
  }
  return null;
}

function multiply(measure: Measure, entry: Entry, power: number): void {
  const scale = entry.scale ?? 1;
  for (let i = 0; i < Math.abs(power); i++) measure.scale = power > 0 ? measure.scale * scale : measure.scale / scale;
  for (const field of POWERS) measure[field] += power * (entry[field] ?? 0);
}

/** Powers of force, length, angle and temperature, as text that can be compared. */
export const dimensionOf = (measure: Measure) =>
  [measure.force, measure.length, measure.angle, measure.temperature].join(",");

/** What a dimension measures, in words: "a stress". */
export function describe(dimension: string): string {
  const product = (sign: number) =>
    dimension.split(",").flatMap((power, i) => {
      const n = sign * Number(power);
      return n > 0 ? [["N", "mm", "°", "K"][i] + (n > 1 ? translate(String(n), DIGITS, SUPERSCRIPTS) : "")] : [];
    });
  return DIMENSIONS[dimension]?.[0] ?? `a quantity in ${[product(1).join("·") || "1", ...product(-1)].join("/")}`;
}
