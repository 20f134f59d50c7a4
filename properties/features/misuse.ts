/** Components that break a rule of React. Most are rejected, and some are put up with. */

import type { Feature } from '../features.ts';
import { anyOf, mapped, oneOf } from '../generate/choices.ts';
import { statement, value } from '../generate/code.ts';
import type { Terms } from '../generate/grammar.ts';
import { ifSupported, marked } from '../generate/guards.ts';
import { lines } from '../generate/lists.ts';
import { given } from './state.ts';

/** React allows 25 passes of one render, and 50 updates that follow from each other. */
const rounds = oneOf(['20', '40', '60']);
const sometimes = oneOf(['props.n', '!props.n']);
const endless = statement`class Odd extends React.Component { state = { n: 0 }; componentDidUpdate() { if (this.state.n < ${rounds}) this.setState({ n: this.state.n + 1 }); } render() { return <p />; } }`;
const unowned = statement`class Odd extends React.Component { render() { return React.createElement(() => <p ref="x" />); } }`;
const badModule = statement`function Odd() { return <React.Suspense fallback={null}>{React.createElement(React.lazy(() => ({ then: (resolve) => resolve({ default: ${oneOf(['1', '{}'])} }) })))}</React.Suspense>; }`;

/** By feature. Each defines `Odd`. */
const MISUSES: [Feature, Terms][] = [
  [
    'hooks',
    statement`function Odd(props) { React.useState(); if (${sometimes}) React.useState(); return <p />; }`,
  ],
  [
    'hooks',
    statement`function Odd() { const [n, setN] = React.useState(0); if (n < ${rounds}) setN(${given(value`n + 1`)}); return <p />; }`,
  ],
  [
    'hooks',
    statement`class Odd extends React.Component { render() { React.useState(); return <p />; } }`,
  ],
  [
    'effects',
    statement`function Odd(props) { React.useEffect(() => log('effect'), ${sometimes} ? [1] : undefined); return <p />; }`,
  ],
  [
    'memo-hooks',
    statement`function Odd(props) { ${oneOf(['React.useMemo', 'React.useCallback'])}(() => log('computed'), ${sometimes} ? [1] : undefined); return <p />; }`,
  ],
  ['hook-updates', ifSupported('did-catch', endless)],
  ['string-refs', ifSupported('function-components', unowned)],
  [
    'ref-objects',
    ifSupported('function-components', statement`function Odd() { return <p ref={1} />; }`),
  ],
  ['suspense', ifSupported('function-components', badModule)],
];
const definition = anyOf(...MISUSES.map(([feature, terms]) => marked(feature, terms)));
const use = statement`const spare = document.createElement('div');
  ReactDOM.render(<Odd n={0} />, spare);
  ReactDOM.render(<Odd n={1} />, spare);`;

/** Mounts and updates one, outside the document. */
export const misuse = mapped(definition, (drawn, grammar) => lines(() => drawn, use)(grammar));
