/** Components that break a rule of React. Most are rejected, and some are put up with. */
import type { Feature } from '../features.ts';
import { all, anyOf, oneOf, statement, type Terms, tagged } from '../generate/arbitraries.ts';
import type { Grammar } from '../generate/grammar.ts';

/** React allows 25 passes of one render, and 50 updates that follow from each other. */
const rounds = oneOf(['20', '40', '60']);
const sometimes = oneOf(['props.n', '!props.n']);

/** Each defines `Odd`, and comes with the features that it needs. */
const MISUSES: [needs: Feature[], definition: Terms][] = [
  [
    ['hooks'],
    statement`function Odd(props) { React.useState(); if (${sometimes}) React.useState(); return <p />; }`,
  ],
  [
    ['hooks', 'hook-values'],
    statement`function Odd() { const [n, setN] = React.useState(0); if (n < ${rounds}) setN(n + 1); return <p />; }`,
  ],
  [
    ['hooks', 'components'],
    statement`class Odd extends React.Component { render() { React.useState(); return <p />; } }`,
  ],
  [
    ['effects'],
    statement`function Odd(props) { React.useEffect(() => log('effect'), ${sometimes} ? [1] : undefined); return <p />; }`,
  ],
  [
    ['memo-hooks'],
    statement`function Odd(props) { React.useMemo(() => log('computed'), ${sometimes} ? [1] : undefined); return <p />; }`,
  ],
  [
    ['memo-hooks', 'callback-hooks'],
    statement`function Odd(props) { React.useCallback(() => {}, ${sometimes} ? [1] : undefined); return <p />; }`,
  ],
  [
    ['hook-updates', 'did-catch'],
    statement`class Odd extends React.Component { state = { n: 0 }; componentDidUpdate() { if (this.state.n < ${rounds}) this.setState({ n: this.state.n + 1 }); } render() { return <p />; } }`,
  ],
  [
    ['string-refs', 'function-components', 'components'],
    statement`class Odd extends React.Component { render() { return React.createElement(() => <p ref="x" />); } }`,
  ],
  [['ref-objects', 'function-components'], statement`function Odd() { return <p ref={1} />; }`],
  [
    ['suspense', 'lazy', 'function-components'],
    statement`function Odd() { return <React.Suspense fallback={null}>{React.createElement(React.lazy(() => ({ then: (resolve) => resolve({ default: ${oneOf(['1', '{}'])} }) })))}</React.Suspense>; }`,
  ],
];

/** Mounts and updates one, outside the document. False if none is supported. */
export function misuse(grammar: Grammar): Terms | false {
  const definitions = MISUSES.filter(([needs]) =>
    needs.every((each) => grammar.supports(each)),
  ).map(([[feature], definition]) => tagged(feature as Feature, definition));
  return (
    definitions.length > 0 &&
    all(
      'lines',
      anyOf(...definitions),
      statement`const spare = document.createElement('div');
        ReactDOM.render(<Odd n={0} />, spare);
        ReactDOM.render(<Odd n={1} />, spare);`,
    )
  );
}
