/** Members are written as in a class. Each kind of component respells them in its own way. */
import { part, type Sort, type Term } from './term.ts';

export type PrintTerm = (term: Term) => string;

export type ComponentKind = 'class' | 'pure' | 'function' | 'factory' | 'createClass';

interface Pieces {
  name: string;
  statics: [name: string, value: string][];
  states: string[];
  methods: string[];
  /** The body of `render`. */
  body: string;
  isWatched: boolean;
}

export function printComponent(component: Term, print: PrintTerm): string {
  const members = (sort: Sort): Term[] =>
    part(component, 1).parts.filter((each) => each.sort === sort);
  const pieces: Pieces = {
    name: component.text,
    statics: members('static').map((each) => [each.text, print(part(each, 0))]),
    states: members('state').map(print),
    methods: members('method').map(print),
    body: [...members('statement').map(print), `return ${print(part(component, 2))};`].join('\n'),
    isWatched: members('watch').length > 0,
  };
  return SPELLINGS[part(component, 0).text as ComponentKind](pieces);
}

const SPELLINGS: Record<ComponentKind, (pieces: Pieces) => string> = {
  class: (pieces) => asClass(pieces, 'Component') + watchCall(pieces),
  pure: (pieces) => asClass(pieces, 'PureComponent') + watchCall(pieces),

  factory(pieces) {
    const inner = asClass({ ...pieces, name: 'Inner', statics: [] }, 'Component');
    return `function ${pieces.name}(props, context) {\n${inner}\nreturn new Inner(props, context);\n}${assignStatics(pieces)}`;
  },

  function(pieces) {
    const { name, isWatched } = pieces;
    const trace = isWatched ? `log('render', '${name}', { id: props.id, n: props.n });\n` : '';
    const body = trace + pieces.body.replace(/\bthis\.(props|context)\b/g, '$1');
    const parameters = /\bcontext\b/.test(body)
      ? 'props, context'
      : /\bprops\b/.test(body)
        ? 'props'
        : '';
    return `function ${name}(${parameters}) {\n${body}\n}${assignStatics(pieces)}`;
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

function asClass({ name, statics, states, methods, body }: Pieces, base: string): string {
  const members = [
    ...statics.map(([key, value]) => `static ${key} = ${value};`),
    ...states.map((state) => `state = ${state};`),
    ...methods,
    `render() {\n${body}\n}`,
  ];
  return `class ${name} extends React.${base} {\n${members.join('\n')}\n}`;
}

function assignStatics({ name, statics }: Pieces): string {
  return statics.map(([key, value]) => `\n${name}.${key} = ${value};`).join('');
}

function watchCall({ name, isWatched }: Pieces): string {
  return isWatched ? `\nwatch(${name});` : '';
}
