/** Probes for objects as values, and for the API that few applications use. */
import { reading } from './dom.ts';
import { classOf, KEEPS_ITSELF, once, type Probes, render, step } from './probe.ts';

export const RARITIES: Probes = {
  'object-keys': once("<div><div key={Object('a')}>a</div></div>", 'a'),
  'object-attributes': once("<div title={Object('a')} />", /title="a"/),
  'object-fields': reading("<input value={Object('a')} />", 'value', ' is a'),
  'odd-objects': once("React.createElement('div', Object.create({}), 'a')", 'a'),

  'updater-calls': {
    program: [
      'let a;',
      classOf('A', '<div>{this.state?.n}</div>', KEEPS_ITSELF),
      render('<A />'),
      step('a.updater?.enqueueSetState?.(a, { n: 1 })'),
    ],
    ends: '1',
  },
  subclasses: {
    program: [classOf('B', '<div>a</div>'), 'class A extends B {}', render('<A />')],
    ends: 'a',
  },
  'class-shapes': {
    program: [
      classOf('A', '<div>{this.describe()}</div>', "describe = () => 'a';"),
      render('<A />'),
    ],
    ends: 'a',
  },

  factories: once("React.createFactory('div')(null, 'a')", 'a'),
  'dom-factories': once("React.DOM.div(null, 'a')", 'a'),
  'create-mixin': once("<div>{React.createMixin({ n: 'a' }).n}</div>", 'a'),
  'prop-types': once('<div>{typeof React.PropTypes.string?.isRequired}</div>', 'function'),
  'value-links': reading("<input valueLink={{ value: 'a' }} />", 'value', ' is a'),
  'strict-mode': once('<React.StrictMode><div>a</div></React.StrictMode>', 'a'),
  profiler: once('<React.Profiler id="a" onRender={() => {}}><div>a</div></React.Profiler>', 'a'),
};
