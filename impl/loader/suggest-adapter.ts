/** When a module does not meet the contract: what it has, and an adapter to start from. */
import { isAbsolute } from 'node:path';
import { InputError } from './input-error.ts';

/** What a module exports, by name, as `typeof` tells it. */
export type ExportTypes = Record<string, string>;

const REQUIRED = [
  {
    names: ['createElement', 'h'],
    lookAlike: /element|node|^(el|m|jsx|hyperscript)$/i,
    parameters: 'type, props, ...children',
  },
  {
    names: ['render', 'createRoot'],
    lookAlike: /render|^(mount|patch|app|draw|start)/i,
    parameters: 'element, container',
  },
] as const;

const MOST_LISTED = 30;

export function assertContract(name: string, types: ExportTypes): void {
  const lacking = REQUIRED.filter(({ names }) => names.every((each) => types[each] !== 'function'));
  if (lacking.length === 0) return;

  const found = Object.keys(types).filter((each) => !/^(default$|_)/.test(each));
  const functions = found.filter((each) => types[each] === 'function' && /^[\w$]+$/.test(each));
  const specifier = isAbsolute(name) || !/^[^.].*\.[cm]?[jt]sx?$/i.test(name) ? name : `./${name}`;
  const adapter = [
    `import * as exported from ${JSON.stringify(specifier)};`,
    '',
    'const library = { ...exported.default, ...exported };',
    '',
    'export default {',
    '  ...library,',
    ...lacking.map(({ names: [wanted], lookAlike, parameters }) => {
      const guess = functions.find((each) => lookAlike.test(each)) ?? 'FILL_IN';
      return `  ${wanted}: (${parameters}) => library.${guess}(${parameters}),`;
    }),
    '};',
  ];
  const more = found.length > MOST_LISTED ? ', …' : '';
  throw new InputError(
    [
      `${name} does not export ${lacking.map(({ names }) => `${names[0]} (or ${names[1]})`).join(' or ')}.`,
      `It exports ${found.slice(0, MOST_LISTED).join(', ') || 'nothing by name'}${more}.`,
      'Save this as adapter.js, correct the calls, and run: reconform check ./adapter.js',
      '',
      ...adapter.map((line) => line && `    ${line}`),
    ].join('\n'),
  );
}
