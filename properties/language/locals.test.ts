import { expect, test } from 'vitest';
import { featuresOf, tidy, withoutFeature } from './needs.ts';
import { printScenario } from './print.ts';
import { list, term } from './term.ts';

const local = (name) => term('local', name);
const hook = (names, feature, call, ...parts) =>
  term('hook', names, [term('value', call, parts)], { feature });
const element = (type, ...children) =>
  term('element', type, [list('props', []), list('children', children)]);

const initial = term('value', '() => 1', [], { feature: 'lazy-state', plain: '0' });
const count = hook('count setCount', 'hooks', 'const [count, setCount] = useState(§);', initial);
const double = hook('double', 'memo-hooks', 'const double = useMemo(() => 2 * §);', local('count'));

function scenarioWith(members, simplest) {
  const shown = element('p', term('view', '§', [local('double')]), term('view', "'x'"));
  const kind = term('kind', 'function', [], { simplest });
  const component = term('component', 'A', [kind, list('lines', members), shown]);
  const step = term('statement', 'render(§);', [element('div', element('A'))]);
  return term('scenario', '', [list('lines', [component]), list('lines', [step])]);
}

test('a deleted hook takes along all that used it, and nothing else', () => {
  const whole = scenarioWith([count, double]);
  expect(tidy(whole)).toBe(whole);
  expect(printScenario(tidy(scenarioWith([double])))).toContain('A() {\nreturn <p>x</p>;');
});

test('a constant stands in for a number whose hook is deleted', () => {
  const number = term('local', 'count', [], { plain: '1' });
  const constant = hook('double', 'memo-hooks', 'const double = useMemo(() => 2 * §);', number);
  expect(printScenario(tidy(scenarioWith([constant])))).toContain('useMemo(() => 2 * 1)');
});

test('a function that becomes a class loses its hooks', () => {
  const plain = withoutFeature(scenarioWith([count, double], 'class'), 'function-components');
  expect(featuresOf(plain)).toEqual(['components']);
  expect(printScenario(plain)).not.toMatch(/use|double/);
});

test('where there are no classes, a function that may not stay goes', () => {
  const plain = withoutFeature(scenarioWith([count, double]), 'function-components');
  expect(printScenario(plain)).toContain('{\nstep(() => render(<div />));');
});

test('a plain stand-in keeps the hook when its feature is removed', () => {
  const plain = withoutFeature(scenarioWith([count, double]), 'lazy-state');
  expect(featuresOf(plain)).toEqual(['memo-hooks']);
  expect(printScenario(plain)).toContain('useState(0)');
});
