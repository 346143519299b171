/**
 * Links that restore the inputs: #cb=1&calculator=ID&KEY=VALUE...&sum=CHECKSUM.
 * Values are in N, mm and MPa, and options go by name. The checksum shows a link that was cut or altered.
 */
import type { ModelSpec, Values } from "../spec";

const VERSION = "1";
const DAMAGED = "This link is damaged, so its inputs were not restored. Ask for the link again.";

export type Link = { calculator: string; values: [string, string][] } | { problem: string };

/** 32-bit FNV-1a. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const sign of text) hash = Math.imul(hash ^ sign.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function fragmentFor(spec: ModelSpec, values: Values): string {
  const pairs = spec.inputs.map(({ key, options }) => [
    key,
    options.length ? options[values[key]][0] : String(values[key]),
  ]);
  const body = new URLSearchParams([["cb", VERSION], ["calculator", spec.id], ...pairs]).toString();
  return `#${body}&sum=${checksum(body)}`;
}

/** Nothing, if the fragment is not one of ours. */
export function readFragment(fragment: string): Link | undefined {
  if (!/^#cb(=|%3D)/i.test(fragment)) return undefined;
  const [[, version], ...pairs] = [...new URLSearchParams(fragment.slice(1))];
  if (/^\d+$/.test(version) && Number(version) > Number(VERSION)) {
    return { problem: "This link was made by a newer edition of the book, so its inputs were not restored." };
  }
  const [name, sum] = pairs.pop() ?? [];
  const intact = name === "sum" && sum === checksum(new URLSearchParams([["cb", version], ...pairs]).toString());
  return intact && pairs[0]?.[0] === "calculator"
    ? { calculator: pairs[0][1], values: pairs.slice(1) }
    : { problem: DAMAGED };
}

/** The link's values for this calculator, or why they do not fit it. */
export function valuesFrom(spec: ModelSpec, pairs: [string, string][]): Values | string {
  const values: Values = {};
  const inputs = [spec, ...spec.alternatives.map(({ model }) => model)].flatMap((model) => model.inputs);
  for (const [key, text] of pairs) {
    const input = inputs.find((candidate) => candidate.key === key);
    const value = input?.options.length ? input.options.findIndex(([name]) => name === text) : Number(text || NaN);
    if (!input || !Number.isFinite(value) || (input.options.length && value < 0)) return DAMAGED;
    values[key] = value;
  }
  return values;
}
