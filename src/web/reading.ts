/** Numbers as people type them. Mirrors read_text in core/reading.py, messages included. Text is never evaluated. */
import { type Measure, ONE, describe, dimensionOf, parseUnit, plainPowers, trimSpaces } from "./units";

export interface Unit {
  name: string;
  factor: number;
  force: number;
  length: number;
  angle: boolean;
}

/** A typed number, and one unit of its last digit, both in base units. */
export interface Reading {
  value: number;
  resolution: number;
  hasUnit: boolean;
}

export class InputError extends Error {
  readonly key: string | undefined;

  constructor(message: string, key?: string) {
    super(message);
    this.name = "InputError";
    this.key = key;
  }
}

const LONGEST_TEXT = 100;
const LONGEST_QUOTE = 40;
const DEGREES_PER_RADIAN = 180 / Math.PI;

const SPELLINGS: [RegExp, string][] = [
  [/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, ""],
  [/[ \t\r\n\u00a0\u2000-\u200a\u202f\u205f\u3000]+/g, " "],
  [/[\u2010-\u2014\u2212]/g, "-"],
  [/[’‘ʼ′´`_]/g, "'"],
  [/[⋅∙•×]/g, "·"],
  [/[º˚]/g, "°"],
  [/\u03bc/g, "µ"],
];
const NUMBER = new RegExp(
  "^([+-]?) ?(?:10\\^([+-]?[0-9]{1,4})" +
    "|([.,]?[0-9]+(?:[.,'][0-9]+| (?!1 ?/)[0-9]+)*\\.?)(?:(?: ?[eE]| ?[·*xX] ?10\\^)([+-]?[0-9]{1,4}))?)" +
    "(?![0-9]) ?(.*)$",
  "s",
);
const WHOLE_PART = /^(?:[0-9]*|[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*)$/;
const FRACTION = /^(?:[0-9]*|(?:[0-9]{3}[ '])+[0-9]{1,3})$/;
const AMBIGUOUS = /^[1-9][0-9]{0,2},[0-9]{3}$/;
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity|∞)$/i;

/** Somebody's text, made short enough for a message of one line. */
export function quoted(text: string): string {
  const signs = [...trimSpaces(text.replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, " "))];
  return `"${signs.slice(0, LONGEST_QUOTE).join("")}${signs.length > LONGEST_QUOTE ? "…" : ""}"`;
}

/** One spelling for each kind of digit, space, minus sign, apostrophe, product and power. */
function normalise(text: string): string {
  const narrow = text.replace(/[\uff01-\uff5e]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xfee0));
  return trimSpaces(plainPowers(SPELLINGS.reduce((soFar, [from, to]) => soFar.replace(from, to), narrow)));
}

/** Read a number and its unit. A bare number is in base units, or in `unit` if `bareInUnit`. */
export function readText(text: string, key: string, unit: Unit, bareInUnit = false): Reading {
  const refusal = (reason: string) => new InputError(`${key}: ${quoted(text)} ${reason}`, key);

  if ([...text].length > LONGEST_TEXT)
    throw refusal(`is too long for a number (more than ${LONGEST_TEXT} characters).`);
  const clean = normalise(text);
  if (!clean) throw new InputError(`${key} is empty. Give a number.`, key);
  if (NOT_FINITE.test(clean)) throw refusal("is not a finite number.");
  const match = NUMBER.exec(clean);
  if (!match) throw refusal("is not a number.");
  const [, sign, powerAlone, mantissa, power, unitText] = match;
  if (mantissa && !power && AMBIGUOUS.test(mantissa)) {
    const [small, large] = [".", ""].map((mark) => sign + mantissa.replace(",", mark));
    throw refusal(`is ambiguous: it can mean ${small} or ${large}. Write one of these.`);
  }
  const parts = splitDigits(mantissa ?? "1");
  if (!parts) throw refusal("is not a number: check its decimal mark, and that digits are grouped in threes.");

  const own = parseUnit(unit.name) ?? ONE;
  let measure = bareInUnit ? own : ONE;
  if (unitText) {
    const expected = describe(dimensionOf(own)) + (unit.name ? ` (${unit.name})` : "");
    const typed = parseUnit(unitText);
    if (!typed && /^[A-Za-z%‰°µ]/.test(unitText)) {
      throw refusal(`has the unknown unit ${quoted(unitText)}. ${key} is ${expected}.`);
    }
    if (!typed) throw refusal("is not a number. Give one number and its unit; formulas are not worked out.");
    measure = withAnglesAsIn(own, typed);
    if (dimensionOf(measure) !== dimensionOf(own)) {
      throw refusal(`is ${describe(dimensionOf(measure))}, but ${key} is ${expected}.`);
    }
  }

  const [whole, fraction] = parts;
  const lastDigit = Number(power ?? powerAlone ?? 0) - fraction.length + measure.exponent;
  const value = Number(`${sign}${whole}${fraction}e${lastDigit}`) * measure.scale + 0;
  const resolution = Number(`1e${lastDigit}`) * measure.scale;
  if (!Number.isFinite(value) || !(resolution > 0 && resolution < Infinity)) {
    throw refusal("is too large or too small to calculate with.");
  }
  return { value, resolution, hasUnit: unitText !== "" };
}

/** The digits before and after the decimal mark: the last point or comma, unless it is repeated. */
function splitDigits(mantissa: string): [string, string] | null {
  const position = Math.max(mantissa.lastIndexOf("."), mantissa.lastIndexOf(","));
  const hasMark = position >= 0 && mantissa.indexOf(mantissa[position]) === position;
  const [whole, fraction] = hasMark ? [mantissa.slice(0, position), mantissa.slice(position + 1)] : [mantissa, ""];
  if (!WHOLE_PART.test(whole) || !FRACTION.test(fraction)) return null;
  return [whole.replace(/[^0-9]/g, ""), fraction.replace(/[^0-9]/g, "")];
}

/** Rotations and curvatures count radians as a plain ratio; angles are held in degrees. */
function withAnglesAsIn(own: Measure, typed: Measure): Measure {
  if (typed.angle + typed.radian !== 1 || typed.angle * typed.radian) {
    return { ...typed, angle: typed.angle + typed.radian };
  }
  if (!own.angle && (own.radian || dimensionOf(own) === "0,-1,0,0")) {
    return { ...typed, scale: typed.scale / (typed.angle ? DEGREES_PER_RADIAN : 1), angle: 0 };
  }
  return { ...typed, scale: typed.scale * (typed.radian ? DEGREES_PER_RADIAN : 1), angle: 1 };
}
