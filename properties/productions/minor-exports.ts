/** Exports that make ordinary elements in another way, or that do nothing in a production build. */
import {
  all,
  anyOf,
  element,
  fresh,
  many,
  oneOf,
  prop,
  some,
  statement,
  type Terms,
  value,
  view,
} from '../generate/arbitraries.ts';
import { PLAIN_TAGS } from '../generate/edits.ts';
import { type Grammar, type Production, produce } from '../generate/grammar.ts';
import { children, keyOnly } from './common.ts';

function call(grammar: Grammar, factory: Terms): Terms {
  const config = anyOf(
    value`null`,
    value`{ ${some('commas', value`title: 'x'`, value`key: 'made'`)} }`,
  );
  return view`${factory}(${config}${many('rest', grammar.of('child'), 0, 2)})`;
}

const type = oneOf(["'p'", "'span'"]);
const factory = value`React.createFactory(${type})`;
const domFactory = value`React.DOM.${oneOf(PLAIN_TAGS)}`;

const VALIDATORS = [
  'React.PropTypes.string.isRequired',
  'React.PropTypes.oneOf([7])',
  'React.PropTypes.shape({ a: React.PropTypes.node }).isRequired',
  'React.PropTypes.oneOfType([React.PropTypes.arrayOf(React.PropTypes.element)])',
  "() => log('a validator runs')",
];

export const MINOR_EXPORTS: Production[] = [
  produce('child', 'factories', 1, (g) => call(g, factory)),
  produce('step', 'factories', 1, (g) =>
    anyOf(
      statement`log('element', partsOf(${call(g, factory)}));`,
      statement`log('type of a factory', { type: ${factory}.type });`,
    ),
  ),
  produce('child', 'dom-factories', 1, (g) => call(g, domFactory)),
  produce(
    'step',
    'dom-factories',
    1,
    () =>
      statement`log('tags in React.DOM', Object.values(React.DOM).map((make) => make().type).sort());`,
  ),
  produce('member', 'prop-types', 1, () =>
    fresh('static', 'propTypes', value`{ n: ${oneOf(VALIDATORS)} }`),
  ),

  produce('element', 'strict-mode', 2, (g) => element('React.StrictMode', keyOnly(g), children(g))),
  produce('element', 'profiler', 2, (g) => {
    const own = all(
      'props',
      keyOnly(g),
      prop('id', value`'timed'`),
      prop('onRender', value`() => log('onRender of a Profiler')`),
    );
    return element('React.Profiler', own, children(g));
  }),
];
