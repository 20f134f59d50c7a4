/** Exports that make ordinary elements in another way, or that do nothing in a production build. */

import { anyOf, oneOf, slot } from '../generate/choices.ts';
import { fresh, statement, value, view } from '../generate/code.ts';
import { PLAIN_TAGS } from '../generate/edits.ts';
import { element, prop } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { many, some } from '../generate/lists.ts';
import { once } from '../probe/write.ts';
import { children, keyOnly } from './common.ts';
import { type Family, produce } from './family.ts';

export const features = {
  factories: { about: 'createFactory', needs: ['createFactory'] },
  'dom-factories': { about: 'the factories in React.DOM', needs: ['DOM'] },
  'prop-types': {
    about: 'PropTypes, which production builds ignore',
    uses: 'components',
    needs: ['PropTypes'],
  },
  'strict-mode': { about: 'StrictMode', needs: ['StrictMode'] },
  profiler: { about: 'Profiler', needs: ['Profiler'] },
} satisfies Family['features'];

function call(factory: Terms): Terms {
  const config = anyOf(
    value`null`,
    value`{ ${some('commas', value`title: 'x'`, value`key: 'made'`)} }`,
  );
  return view`${factory}(${config}${many('rest', slot('child'), 0, 2)})`;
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

const readFactory = anyOf(
  statement`log('element', partsOf(${call(factory)}));`,
  statement`log('type of a factory', { type: ${factory}.type });`,
);
const readTags = statement`log('tags in React.DOM', Object.values(React.DOM).map((make) => make().type).sort());`;
const propTypes = fresh('static', 'propTypes', value`{ n: ${oneOf(VALIDATORS)} }`);
const onRender = prop('onRender', value`() => log('onRender of a Profiler')`);
const profiled = element(
  'React.Profiler',
  [keyOnly, prop('id', value`'timed'`), onRender],
  children(),
);

export const productions: Family['productions'] = [
  produce('child', 'factories', 1, call(factory)),
  produce('step', 'factories', 1, readFactory),
  produce('child', 'dom-factories', 1, call(domFactory)),
  produce('step', 'dom-factories', 1, readTags),
  produce('member', 'prop-types', 1, propTypes),
  produce('element', 'strict-mode', 2, element('React.StrictMode', keyOnly, children())),
  produce('element', 'profiler', 2, profiled),
];

export const probes: Family['probes'] = {
  factories: once("React.createFactory('div')(null, 'a')", 'a'),
  'dom-factories': once("React.DOM.div(null, 'a')", 'a'),
  'prop-types': once('<div>{typeof React.PropTypes.string?.isRequired}</div>', 'function'),
  'strict-mode': once('<React.StrictMode><div>a</div></React.StrictMode>', 'a'),
  profiler: once('<React.Profiler id="a" onRender={() => {}}><div>a</div></React.Profiler>', 'a'),
};

export const logs: Family['logs'] = {
  'a validator runs': { runs: 'a validator in propTypes' },
  'onRender of a Profiler': { runs: 'the onRender of a Profiler' },
  'tags in React.DOM': { reads: 'the tags in React.DOM' },
  'type of a factory': { reads: 'the type of a factory' },
};
