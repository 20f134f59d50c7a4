/** Numbers as people type them. Each reader returns undefined for what it cannot be sure of. */

export { isInputError } from '../impl/loader/input-error.ts';

const GROUPED = /^-?\d{1,3}([,_' \u00a0\u202f]\d{3})+(?=\.|$)/;

const SECONDS: [unit: RegExp, seconds: number][] = [
  [/^(ms|milliseconds?)$/, 0.001],
  [/^(s|secs?|seconds?)?$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
];

const ungrouped = (text: string): string =>
  text.trim().replace(GROUPED, (digits) => digits.replace(/[^\d-]/g, ''));

/** `1.000` is refused: it is a thousand in some countries, and one in others. */
export function wholeNumber(text: string): number | undefined {
  const digits = ungrouped(text);
  return /^[+-]?\d+(e\d+|\.0{1,2})?$/i.test(digits) ? Number(digits) : undefined;
}

/** In seconds, from `90`, `1.5m` or `1m30s`. */
export function duration(text: string): number | undefined {
  const parts = ungrouped(text)
    .toLowerCase()
    .split(/(?<=[a-z])\s*(?=\d)/);
  let total = 0;
  for (const part of parts) {
    const [, amount, unit = ''] = /^(\d*\.?\d+)\s*([a-z]*)$/.exec(part) ?? [];
    const factor = SECONDS.find(([pattern]) => pattern.test(unit))?.[1];
    // The 30 of `1h30` is not seconds.
    if (!amount || !factor || (!unit && parts.length > 1)) return undefined;
    total += Number(amount) * factor;
  }
  return total;
}
