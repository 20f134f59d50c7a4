/** Tells a handler that trips over its event from a library that crashes. */
import { isThrownByLibrary } from '../runner.ts';
import type { FailureEvent } from '../trace.ts';
import { programText } from './show.ts';

/** For an error out of a listener: what the program's handler missed on its argument, if that is why. */
export function lackingMember({
  message,
  stack,
}: Pick<FailureEvent, 'message' | 'stack'>): string | undefined {
  if (!message.startsWith('TypeError') || isThrownByLibrary(stack)) return undefined;
  const [, read] = /\((?:reading|setting) '(\w+)'\)/.exec(message) ?? [];
  const uses = read
    ? [...programText.matchAll(new RegExp(`\\b(\\w+)\\.([\\w.]+)\\.${read}\\b`, 'g'))]
    : [...message.matchAll(/ (\w+)\.([\w.]+) is not (?:a function|iterable)/g)];
  return uses.find(([, owner]) => owner !== 'props' && isFirstParameter(`${owner}`))?.[2];
}

const isFirstParameter = (name: string): boolean =>
  new RegExp(`\\(${name}\\b[\\w, ]*\\) *(=>|\\{)|\\b${name} *=>`).test(programText);
