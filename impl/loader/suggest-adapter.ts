/** When a module does not meet the contract: what it has, and an adapter to start from. */
import type { Bundle } from './bundle.ts';
import { InputError } from './input-error.ts';

const REQUIRED = [
  {
    names: ['createElement', 'h'],
    lookAlikes: [
      /^(el|m|jsx|hyperscript)$/i,
      /^(?!is|clone|unmount).*(?<!text|dom)(element|node)$/i,
    ],
    parameters: 'type, props, ...children',
  },
  {
    names: ['render', 'createRoot'],
    lookAlikes: [/^mount/i, /render(?!To(String|Static))/i, /^(patch|app|draw|start)/i],
    parameters: 'element, container',
  },
] as const;

const PLAIN_ELEMENTS = [
  "  // Nothing that was found makes elements, so these are shaped like React's. Import your own instead.",
  '  createElement(type, config, ...children) {',
  '    const { key = null, ref = null, ...props } = config ?? {};',
  '    if (children.length > 0) props.children = children.length > 1 ? children : children[0];',
  '    return { type, key, ref, props };',
  '  },',
];

const MOST_LISTED = 30;

/** `types` is the `typeof` of each export. `list` gives the path of each function, from `library` or `window`. */
export function assertContract(
  built: Bundle,
  types: Record<string, string>,
  list: () => string[],
): void {
  const lacking = REQUIRED.filter(({ names }) => names.every((each) => types[each] !== 'function'));
  if (lacking.length === 0 || built.throughState) return;

  const functions = list();
  const guesses = lacking.map(({ names: [wanted], lookAlikes, parameters }) => {
    const [path] = lookAlikes.flatMap((like) =>
      functions.filter((each) => like.test(each.replace(/.*\./, ''))),
    );
    return { wanted, path, parameters };
  });
  const shown = functions.slice(0, MOST_LISTED).map((path) => path.replace(/^library\./, ''));
  const advice = guesses.some(({ wanted, path }) => wanted === 'render' && !path)
    ? [
        'Name the file that renders, or a module with one `export * from` for each part of the library.',
      ]
    : [
        'Save this as adapter.js, check the calls, and run: reconform check ./adapter.js',
        '',
        ...adapterFor(built, guesses).map((line) => line && `    ${line}`),
      ];
  throw new InputError(
    [
      `${built.name} does not export ${lacking.map(({ names }) => `${names[0]} (or ${names[1]})`).join(' or ')}.`,
      `Its functions: ${shown.join(', ') || 'none'}${functions.length > MOST_LISTED ? ', …' : ''}.`,
      ...advice,
    ].join('\n'),
  );
}

function adapterFor(
  { starts = [] }: Bundle,
  guesses: { wanted: string; path?: string; parameters: string }[],
): string[] {
  const holders = new Set([
    'library',
    ...guesses.flatMap(({ path }) => path?.replace(/\.[^.]*$/, '') ?? []),
  ]);
  const parts = starts.map((_, index) => `...part${index}.default, ...part${index}`);
  holders.delete('window');
  return [
    ...starts.map((file, index) => `import * as part${index} from ${JSON.stringify(`./${file}`)};`),
    '',
    `const library = { ${parts.reverse().join(', ')} };`,
    '',
    'export default {',
    ...[...holders].map((holder) => `  ...${holder},`),
    ...guesses.flatMap(({ wanted, path, parameters }) =>
      path ? `  ${wanted}: (${parameters}) => ${path}(${parameters}),` : PLAIN_ELEMENTS,
    ),
    '};',
  ];
}
