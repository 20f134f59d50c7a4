/** Readers for the values of options. */
import { InvalidArgumentError } from 'commander';
import { duration, wholeNumber } from '../api/input.ts';

function refuse(message: string): never {
  throw new InvalidArgumentError(message);
}

/** An option whose value was left out would otherwise swallow the next one. */
export function text(value: string): string {
  return /^-(-|[a-z]$)/i.test(value)
    ? refuse(`Its value is missing. For a file of that name, write ./${value}`)
    : value;
}

export const number = (value: string): number =>
  wholeNumber(text(value)) ?? refuse('It must be a whole number, as in 1000 or 1,000.');

export const seconds = (value: string): number =>
  duration(text(value)) ?? refuse('It must be a number of seconds, or a time such as 1m30s.');

export function names(value: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text(value)
      .split(/[\s,]+/)
      .filter(Boolean),
  ];
}

export function aliases(value: string, earlier = {}): Record<string, string> {
  const [, name, path] = /^\s*([^=\s]+)\s*=\s*(.*\S)/.exec(text(value)) ?? [];
  return name && path
    ? { ...earlier, [name]: path }
    : refuse('It must be NAME=PATH, as in preact=./src/index.js.');
}

export function shard(value: string): { index: number; count: number } {
  const [, index, count] = /^(\d+)\s*\/\s*(\d+)$/.exec(text(value).trim()) ?? [];
  return index
    ? { index: Number(index), count: Number(count) }
    : refuse('It must be I/N, as in 2/4.');
}

export const lowerCase = (given: string): string => text(given).trim().toLowerCase();
