/** The pieces that probes are written with. */
import type { Probe } from './probe.ts';

/** A library may have either kind of component without the other. `view` may read `props`. */
export function inEitherKind(view: string, rest: string[], ends: Probe['ends']): Probe[] {
  const asClass = classOf('A', view.replaceAll('props', 'this.props'));
  return [
    { using: ['function-components'], program: [`const A = (props) => ${view};`, ...rest], ends },
    { using: ['components'], program: [asClass, ...rest], ends },
  ];
}

/** Mounts a class that shows its `state.n`, at first 0, and then acts on its instance, `a`. */
export function counting(ends: string, members: string[], ...actions: string[]): Probe {
  const reveal = actions.length > 0;
  const own = ['state = { n: 0 };', ...(reveal ? [KEEPS_ITSELF] : []), ...members];
  return {
    program: [
      ...(reveal ? ['let a;'] : []),
      classOf('A', '<div>{this.state.n}</div>', ...own),
      render('<A />'),
      ...actions.map(step),
    ],
    ends,
  };
}
export const SHOWS_N = '<div>{this.props.n}</div>';

export const NODE = 'container.firstElementChild';

export function noting(jsx: string, action: string, ends = 'handled'): Probe {
  return { program: [render(jsx), step(action)], ends };
}

export const HANDLER = "{() => note('handled')}";
export const CLICK = `${NODE}.click()`;

/** The page holds no live state, so the last step writes it there. */
export const showsProperty = (jsx: string, property: string, ends: Probe['ends']): Probe => ({
  program: [render(jsx), step(`container.append(' is ', ${NODE}.${property})`)],
  ends,
});

export const render = (jsx: string): string => step(`ReactDOM.render(${jsx}, container)`);

export const step = (code: string): string => `step(() => ${code});`;
export const clickProbe = noting(`<div onClick=${HANDLER} />`, CLICK);

export const functionOf = (name: string, result: string, ...lines: string[]): string =>
  `function ${name}(props) {\n${indent([...lines, `return ${result};`].join('\n'))}\n}`;

/** Mounts a function that shows `n`, which its lines declare. Then it acts through what they put in `set`. */
export function hooked(ends: string, lines: string[], ...actions: string[]): Probe {
  const outside = actions.length > 0 ? ['let set;'] : [];
  const component = functionOf('A', '<div>{n}</div>', ...lines);
  return { program: [...outside, component, render('<A />'), ...actions.map(step)], ends };
}

/** `to` goes before the value that a setter is given. */
export const withEitherSetter = (probe: (to: string) => Probe): Probe[] => [
  { ...probe(''), using: ['hook-values', ...(probe('').using ?? [])] },
  { ...probe('() => '), using: ['hook-updaters', ...(probe('').using ?? [])] },
];

export const twice = (ends: string, ...definitions: string[]): Probe => ({
  program: [...definitions, render('<A n="a" />'), render('<A n="b" />')],
  ends,
});

export const STATE = 'const [n, setN] = React.useState(0);';

export const once = (jsx: string, ends: Probe['ends']): Probe => ({ program: [render(jsx)], ends });

export const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** A member by which a class puts its instance in the program's `let a`. */
export const KEEPS_ITSELF = 'constructor(props) { super(props); a = this; }';

export function classOf(name: string, result: string, ...members: string[]): string {
  const body = [...members, `render() { return ${result}; }`].join('\n');
  return `class ${name} extends React.Component {\n${indent(body)}\n}`;
}

export const THROWS = Symbol('an uncaught throw');
