/** Numbers as the book prints them. Mirrors core/numbers.py. */
import type { QuantitySpec } from "./spec";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Rounded as on paper: a half goes up, even where binary arithmetic left it a hair short. */
export function significant(value: number, digits: number): number {
  if (!Number.isFinite(value)) return value;
  const [mantissa, exponent] = Math.abs(value).toExponential(14).split("e");
  const rounded = Math.round(Number(`${mantissa}e${digits - 1}`));
  return Math.sign(value) * Number(`${rounded}e${Number(exponent) - digits + 1}`);
}

export function numberText(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return "no value";
  const size = significant(Math.abs(value), digits);
  const sign = value < 0 ? "−" : "";
  if (size && (size < 1e-6 || size >= 1e7)) {
    const [mantissa, exponent] = size.toExponential().split("e");
    const raised = String(Number(exponent))
      .replace("-", "⁻")
      .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
    return `${sign}${mantissa}·10${raised}`;
  }
  return (
    sign +
    (size < 1e4 ? String(size) : String(size).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f")))
  );
}

export const withUnit = (number: string, unit: string) =>
  unit === "" || unit === "°" ? number + unit : `${number} ${unit}`;

/** A value in N, mm and MPa, printed in the quantity's own unit. */
export function quantityText(quantity: QuantitySpec, value: number, digits = 4): string {
  if (!Number.isFinite(value)) return "no value";
  if (quantity.options?.length) return quantity.options[value][1];
  const name = quantity.names?.[value];
  return name ? `${value} (${name})` : withUnit(numberText(value / quantity.unit.factor, digits), quantity.unit.name);
}

/** The position of the stop that is nearest to the value. */
export const nearest = (stops: number[], value: number) =>
  stops.reduce((best, stop, index) => (Math.abs(stop - value) < Math.abs(stops[best] - value) ? index : best), 0);
