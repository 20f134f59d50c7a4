import { describe, expect, test } from 'vitest';
import { kindOf } from '../api/files/released.ts';
import { caseFile } from '../api/fixtures/project.ts';
import { adapterBundle, sandboxOf } from '../oracle/fixtures/sandboxes.ts';
import { compileProgram } from '../properties/language/compile.ts';
import { titleOf } from '../reports/difference-words.ts';
import { loadSide, sideOf } from './fixtures/in-process.ts';
import { replay } from './replay.ts';
import { ruleFor, tryRulebook } from './rules.ts';

const CLASS =
  'class A extends React.Component { render() { a = this; return <div />; } } let a; watch(A);';
const renders = (...trees) =>
  trees.map((tree) => `step(() => ReactDOM.render(${tree}, container));`).join('');

const oracle = await loadSide('react15');
const adapted = async (source) => sideOf(sandboxOf(await adapterBundle(source)));

async function explained(sides, property, body, features = []) {
  const source = caseFile(body);
  const { finding } = await replay(sides, {
    code: compileProgram(source),
    source,
    property,
    features,
  });
  return { ...finding, kind: kindOf(finding.symptom) };
}

describe('on Preact', async () => {
  const sides = { candidate: await loadSide('preact/compat'), oracle };
  const explain = (...args) => explained(sides, ...args);
  const twins = renders('<p><b key="k" /><b key="k" /></p>');

  test('a difference that comes with a broken law is as bad as that', async () => {
    const body = `${CLASS.replace('render()', 'state = {}; render()')}${renders('<A />')}step(() => a.setState(null, () => log('callback')));`;
    expect(await explain('batching', body)).toMatchObject({
      kind: 'missing render',
      harm: 'wrong',
      alsoShows: expect.arrayContaining([expect.objectContaining({ subject: 'callbacks' })]),
    });
  });

  test.each([
    ['forms', '<input value="a" />'],
    ['forms', '<textarea value="a" />'],
    ['dom', '<p className="" />'],
  ])('markup that shows alike is a quirk: %s %s', async (property, tree) => {
    expect((await explain(property, renders(tree))).harm).toBe('quirk');
  });

  test('what another React does too is a quirk', async () => {
    expect(await explain('dom', twins)).toMatchObject({
      harm: 'quirk',
      reacts: { react15: 'expected', react19: 'actual' },
    });
  });

  test('a rule is quoted only for a case that needs what it is about', async () => {
    const rules = await tryRulebook(sides);
    const finding = await explain('dom', twins, ['duplicate-keys']);
    expect(ruleFor(finding, rules).name).toBe('duplicate-keys');
    expect(ruleFor({ ...finding, features: ['iterables'] }, rules)).toBeUndefined();
    expect(ruleFor({ ...finding, thrownAt: 'render' }, rules)).toBeUndefined();
  });

  test('it points to the code that changed the DOM, made the call or threw', async () => {
    const top = async (...args) => (await explain(...args)).stack[0];
    expect(await top('dom', renders('<p title="x" />', '<p />'))).toMatch(/src\/diff\/props\.js/);
    const shifted = CLASS + renders('<p><i /><A /></p>', '<p><A /></p>');
    expect(await top('batching', shifted)).toMatch(/src\/diff\/index\.js/);
    expect(await explain('dom', renders("<p {...{ 'a b': 1 }} />"))).toMatchObject({
      harm: 'crash',
      thrownAt: expect.stringMatching(/src\/diff\/props\.js/),
    });
  });
});

describe('a crash', async () => {
  const candidate = await adapted(`own.createElement = (type, ...rest) => {
    if (type === 'u') throw new TypeError('oops');
    return base.createElement(type, ...rest);
  }`);

  test('stays one though a React throws too, for a reason of its own', async () => {
    const body = `const A = () => 'text'; ${renders('<p><A /></p>')}`;
    const previous = await loadSide('fiber');
    // The stack reference refuses a text as a result, as React 15 does.
    const throws = await adapted('');
    const sides = { candidate: throws, previous, oracle: await loadSide('react16') };
    const finding = await explained(sides, 'dom', body);
    expect(finding).toMatchObject({ harm: 'crash', change: 'regressed' });
    expect(Object.keys(finding.reacts)).toEqual(['react16', 'react19']);
  });

  test('of a program that misuses the API is a quirk, and is not called valid', async () => {
    const finding = await explained({ candidate, oracle }, 'dom', renders('<u />'), [
      'invalid-props',
    ]);
    expect([finding.harm, titleOf(finding)]).toEqual([
      'quirk',
      'It throws TypeError: oops (invalid-props)',
    ]);
  });
});

test("a handler that throws for what its event lacks is no crash of the library's", async () => {
  const candidate = await adapted(`own.createElement = (type, props, ...rest) =>
    base.createElement(type, props?.onClick ? { onClick: (e) => props.onClick(e.nativeEvent) } : props, ...rest)`);
  const body = `${renders('<p onClick={(e) => e.persist()} />')} step(() => container.firstChild.click());`;
  const finding = await explained({ candidate, oracle }, 'events', body);
  expect([finding.harm, titleOf(finding)]).toEqual(['wrong', 'An event has no `persist`']);
});

test.each([
  ['componentWillReceiveProps', ['update-order', 'state-before-render']],
  [
    'componentWillUnmount',
    ['same-type-and-key', 'key-scope', 'unmount-order', 'replace-order', 'ref-timing'],
  ],
])('a library without %s breaks the rules about that, and no others', async (method, names) => {
  const candidate = await adapted(`own.createElement = (type, ...rest) => {
    delete type.prototype?.${method};
    return base.createElement(type, ...rest);
  }`);
  const rules = await tryRulebook({ candidate, oracle });
  expect(rules.filter(({ status }) => status !== 'followed').map(({ name }) => name)).toEqual(
    names,
  );
});
