/** Puts the helpers that a program uses at its top, so that it stands alone. */
import type { Helper } from '../features/family.ts';
import { HELPERS } from '../features.ts';

const definitionOf = (helper: Helper, code: string): string =>
  typeof helper === 'string' ? helper : helper(code);
const BY_NAME = new Map(
  HELPERS.map((helper) => [/ (\w+)/.exec(definitionOf(helper, ''))?.[1] as string, helper]),
);
const NAME = new RegExp(
  `(?<!(?<!\\.)\\.|[\\w'"])(?:(const|let|function|class) )?(${[...BY_NAME.keys()].join('|')})\\b(?!['"])`,
  'g',
);

/** Not those that the code declares itself. */
function namesUsedBy(code: string): string[] {
  const found = [...code.matchAll(NAME)];
  const own = found.filter(([, keyword]) => keyword).map(([, , name]) => name);
  return [...new Set(found.map(([, , name]) => name as string))].filter(
    (name) => !own.includes(name),
  );
}

export function withHelpers(code: string): string {
  const definitions = new Map<string, string>();
  const define = (name: string): void => {
    if (definitions.has(name)) return;
    const definition = definitionOf(BY_NAME.get(name) as Helper, code);
    namesUsedBy(definition).forEach(define);
    definitions.set(name, definition);
  };
  namesUsedBy(code).forEach(define);
  return [...definitions.values(), code].join('\n');
}
