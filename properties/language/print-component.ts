/** Members are written as in a class. Each kind of component respells them in its own way. */
import type { Feature } from '../features.ts';
import { FORWARDED_REF } from './locals.ts';
import { part, type Sort, type Term } from './term.ts';

export type PrintTerm = (term: Term) => string;

export const KIND_FEATURES = {
  class: 'components',
  pure: 'pure-components',
  function: 'function-components',
  factory: 'factory-components',
  createClass: 'classes',
} satisfies Record<string, Feature>;

export type ComponentKind = keyof typeof KIND_FEATURES;

export type Wrapper = 'forwardRef' | 'subclass' | 'memo' | 'lazy';

interface Pieces {
  name: string;
  statics: [name: string, value: string][];
  states: string[];
  methods: string[];
  hooks: string[];
  /** The variables that hold the state of those hooks. */
  hookStates: string[];
  forwardsRef: boolean;
  /** The body of `render`. */
  body: string;
  isWatched: boolean;
}

export function printComponent(component: Term, print: PrintTerm): string {
  const members = (sort: Sort): Term[] =>
    part(component, 1).parts.filter((each) => each.sort === sort);
  const name = component.text;
  const wrapper = (which: Wrapper): Term | undefined =>
    members('wrapper').find(({ text }) => text === which);
  const pieces: Pieces = {
    name,
    hooks: members('hook').map((each) => print(part(each, 0))),
    // A hook that holds state declares two names: its value and its setter.
    hookStates: members('hook').flatMap(({ text }) => text.split(' ').slice(0, -1)),
    forwardsRef: !!wrapper('forwardRef'),
    statics: printStatics(members('static'), print),
    states: members('state').map(print),
    methods: members('method').map(print),
    body: [...members('statement').map(print), `return ${print(part(component, 2))};`].join('\n'),
    isWatched: members('watch').length > 0,
  };
  const kind = part(component, 0).text as ComponentKind;
  const [memo, lazy] = [wrapper('memo'), wrapper('lazy')];
  const subclass = kind !== 'factory' && wrapper('subclass');
  const own = SPELLINGS[kind](pieces);
  return [
    subclass ? printSubclass(name, own, print(part(subclass, 0))) : own,
    ...(memo ? [printMemo(name, memo, print)] : []),
    ...(lazy ? [`${name} = React.lazy(loader(${name}, ${print(part(lazy, 0))}));`] : []),
  ].join('\n');
}

const printStatics = (statics: Term[], print: PrintTerm): Pieces['statics'] =>
  statics.map((each) => [each.text, print(part(each, 0))]);

const printSubclass = (name: string, parent: string, members: string): string =>
  `${parent.replace(/^const /, 'let ')}\n${name} = class extends ${name} {\n${members}\n};`;

function printMemo(name: string, memo: Term, print: PrintTerm): string {
  const statics = printStatics(part(memo, 1).parts, print);
  return `${name} = React.memo(${name}${print(part(memo, 0))});${assignStatics({ name, statics })}`;
}

const SPELLINGS: Record<ComponentKind, (pieces: Pieces) => string> = {
  class: (pieces) => asClass(pieces, 'Component') + watchCall(pieces),
  pure: (pieces) => asClass(pieces, 'PureComponent') + watchCall(pieces),

  factory(pieces) {
    const inner = asClass({ ...pieces, name: 'Inner', statics: [] }, 'Component');
    return `function ${pieces.name}(props, context) {\n${inner}\nreturn new Inner(props, context);\n}${assignStatics(pieces)}`;
  },

  function(pieces) {
    const { name, hooks, hookStates, forwardsRef, isWatched } = pieces;
    const seen = ['id: props.id', 'n: props.n', ...hookStates].join(', ');
    const trace = isWatched ? [`log('render', '${name}', { ${seen} });`] : [];
    const body = [...hooks, ...trace, pieces.body]
      .join('\n')
      .replace(/\bthis\.(props|context)\b/g, '$1');
    const parameters = forwardsRef ? `props, ${FORWARDED_REF}` : parametersUsedBy(body);
    const forwarding = forwardsRef ? `\n${name} = React.forwardRef(${name});` : '';
    return `function ${name}(${parameters}) {\n${body}\n}${forwarding}${assignStatics(pieces)}`;
  },

  createClass(pieces) {
    const { name, statics, states, methods, body, isWatched } = pieces;
    const members = [
      ...(isWatched ? [`displayName: '${name}'`] : []),
      ...statics.map(([key, value]) =>
        key === 'defaultProps' ? `getDefaultProps: () => (${value})` : `${key}: ${value}`,
      ),
      ...states.map((state) => `getInitialState: () => (${state})`),
      ...methods,
      `render() {\n${body}\n}`,
    ];
    return `const ${name} = React.createClass({\n${members.join(',\n')}\n});${watchCall(pieces)}`;
  },
};

function parametersUsedBy(body: string): string {
  if (/\bcontext\b/.test(body)) return 'props, context';
  return /\bprops\b/.test(body) ? 'props' : '';
}

function asClass({ name, statics, states, methods, body }: Pieces, base: string): string {
  const members = [
    ...statics.map(([key, value]) => `static ${key} = ${value};`),
    ...states.map((state) => `state = ${state};`),
    ...methods,
    `render() {\n${body}\n}`,
  ];
  return `class ${name} extends React.${base} {\n${members.join('\n')}\n}`;
}

function assignStatics({ name, statics }: Pick<Pieces, 'name' | 'statics'>): string {
  return statics.map(([key, value]) => `\n${name}.${key} = ${value};`).join('');
}

function watchCall({ name, isWatched }: Pieces): string {
  return isWatched ? `\nwatch(${name});` : '';
}
