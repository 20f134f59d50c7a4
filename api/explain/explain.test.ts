import { describe, expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { adapterBundle, react, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { diagnose } from '../../properties/explain/diagnose.ts';
import { tryRules } from '../../properties/explain/try-rules.ts';
import { compileProgram } from '../../properties/language/compile.ts';
import { rulebook } from '../../properties/rules.ts';
import { rerun } from '../../properties/search/rerun.ts';
import { caseFile } from '../fixtures/project.ts';
import { asFinding } from '../stored-cases.ts';
import { explained } from './explain.ts';
import { groupByCause } from './group.ts';
import { ruleExplaining } from './likeness.ts';

const CLASS =
  'class A extends React.Component { render() { a = this; return <div />; } } let a; watch(A);';
const renders = (...trees) =>
  trees.map((tree) => `step(() => ReactDOM.render(${tree}, container));`).join('');
const CLICK = 'step(() => container.firstChild.click());';

/** Explains a case as a check of this library against React 15 would. */
async function explainerFor(name) {
  const bundle = await loadImplementation(name);
  const sides = { oracle: react, candidate: sandboxOf(bundle), bundle, mayFindNodes: true };
  const panel = [
    ['react15', react],
    ['react19', sandboxOf(await loadImplementation('react19'))],
  ];
  const rules = rulebook(15);
  const outcomes = await tryRules(rules, sides);
  const broken = rules
    .map((rule, index) => ({ ...rule, ...outcomes[index] }))
    .filter(({ status }) => status === 'broken');
  return async (property, body, kind, features = []) => {
    const source = caseFile(body);
    const program = { code: compileProgram(source), property, kind, features };
    const { evidence } = await rerun(program, sides, { fresh: 'copy' });
    expect(evidence.kind).toBe(kind);
    const shrunk = { ...evidence, property, features, source, shows: 'always', earlier: 0 };
    return explained(asFinding(shrunk, 'search'), await diagnose(program, sides, panel), broken);
  };
}

describe('on Preact', async () => {
  const explain = await explainerFor('preact/compat');

  test('different symptoms of one cause are one finding, under its rule', async () => {
    const listens = (read) =>
      renders(`<p onClick={(e) => log('handler', { read: ${read} })} />`) + CLICK;
    const findings = groupByCause([
      await explain('identity', renders('<p><b /></p>', '<p><i /><b /></p>'), 'node reused'),
      await explain(
        'lifecycle',
        CLASS + renders('<p><A /></p>', '<p><i /><A /></p>'),
        'missing componentWillUnmount',
      ),
      await explain('events', listens('e.eventPhase'), 'handler read'),
      await explain('events', listens('e instanceof Event'), 'handler read'),
      await explain(
        'batching',
        "step(() => log('render returns', ReactDOM.render(<p />, container)));",
        'render returns value',
      ),
    ]);
    expect(findings.map(({ rule, examples }) => [rule?.number, examples.length])).toEqual([
      ['1.2', 1],
      [undefined, 0],
      ['6.2', 1],
    ]);
  });

  test('a difference that comes with a broken law goes under that law, and is as bad', async () => {
    const body = `${CLASS}${renders('<A />')}step(() => a.setState(null, () => log('callback')));`;
    const [finding, ...others] = groupByCause([
      await explain('batching', body, 'missing render'),
      await explain('batching', body, 'law callbacks never'),
    ]);
    expect(others).toEqual([]);
    expect(finding).toMatchObject({
      title: 'The callback of setState never runs (broken law)',
      harm: 'wrong',
      examples: [{ kind: 'missing render' }],
    });
  });

  test('wrong screens that need a component to change its top node are one finding', async () => {
    const flips = 'const A = ({ n }) => (n ? <div /> : <u />); const B = () => <div />;';
    const misplaces = (features, ...trees) =>
      explain('histories', flips + renders(...trees), 'law screen nodes', features);
    const findings = groupByCause([
      await misplaces(
        ['arrays', 'components'],
        '<div>{[<div />]}<A /><div /><A n={1} />h</div>',
        '<div><B />{[]}<A />h</div>',
      ),
      await misplaces(
        ['components', 'keys'],
        '<div><A /><div key="e" /><div /><A />j</div>',
        '<div><div /><div /><A n={1} />j</div>',
      ),
    ]);
    expect(findings).toMatchObject([{ cause: { key: 'steadyTops' }, examples: [{}] }]);
  });

  test('a value that is lacking is one finding, wherever it is read', async () => {
    const reads = (element) => `step(() => log('element', { ref: ${element}.ref }));`;
    const findings = groupByCause([
      await explain('children', reads('(<p />)'), 'element ref', ['clone-element']),
      await explain('rarities', reads("React.createFactory('p')()"), 'element ref', ['factories']),
    ]);
    expect(findings.map(({ examples }) => examples.length)).toEqual([1]);
  });

  test("a field's default is one quirk, be it in an attribute or in text", async () => {
    const findings = groupByCause([
      await explain('forms', renders('<input value="a" />'), 'attribute missing'),
      await explain('forms', renders('<textarea value="a" />'), 'dom missing node'),
    ]);
    expect(findings.map(({ harm, examples }) => [harm, examples.length])).toEqual([['quirk', 1]]);
  });

  test('an empty class that is left out harms no application', async () => {
    const finding = await explain('dom', renders('<p className="" />'), 'attribute missing');
    expect(finding.harm).toBe('quirk');
  });

  test('where the Reacts differ among themselves, it is a quirk', async () => {
    const twins = renders('<p><b key="k" /><b key="k" /></p>');
    expect(await explain('dom', twins, 'dom extra node')).toMatchObject({
      harm: 'quirk',
      reacts: { react15: 'expected', react19: 'actual' },
    });
  });

  test('it points to the code that changed the DOM, made the call or threw', async () => {
    const top = async (...args) => (await explain(...args)).stack[0];
    expect(await top('dom', renders('<p title="x" />', '<p />'), 'attribute extra')).toMatch(
      /src\/diff\/props\.js/,
    );
    const shifted = CLASS + renders('<p><i /><A /></p>', '<p><A /></p>');
    expect(await top('batching', shifted, 'other instance')).toMatch(/src\/diff\/index\.js/);
    const kind = 'throws InvalidCharacterError: … did not match the Name production';
    expect(await explain('dom', renders("<p {...{ 'a b': 1 }} />"), kind)).toMatchObject({
      harm: 'crash',
      stack: expect.arrayContaining([expect.stringMatching(/src\/diff\/props\.js/)]),
    });
  });
});

describe('on React 16', async () => {
  const explain = await explainerFor('react16');

  test('an update of null is one finding, be it given or returned', async () => {
    const updates = (change) => `${CLASS}${renders('<A />')}step(() => a.setState(${change}));`;
    const kind = 'missing componentWillUpdate';
    const findings = groupByCause([
      await explain('lifecycle', updates('null'), kind, ['set-state']),
      await explain('lifecycle', updates('() => null'), kind, ['updaters']),
    ]);
    expect(findings).toMatchObject([{ cause: { key: 'solidUpdates' }, examples: [{}] }]);
  });

  test('events that fire during a render are one finding, under their rule', async () => {
    const listener = "<b onClick={() => log('handler')} />";
    const click = "container.querySelector('b')?.click()";
    const fromRender = `const A = () => (${click}, ${listener});${renders('<A />', '<A />')}`;
    const fromRef = renders(`<p><i ref={(node) => node && ${click}} />${listener}</p>`);
    const findings = groupByCause([
      await explain('events', fromRender, 'extra handler', ['function-components']),
      await explain('events', fromRef, 'extra handler', ['refs']),
    ]);
    expect(findings).toMatchObject([{ rule: { number: '6.7' }, examples: [{}] }]);
  });

  test('cases that need the same narrow feature are one finding', async () => {
    const map = "new Map([['a', <b />]])";
    const walks = `step(() => log('Children gives', React.Children.toArray(${map})));`;
    const findings = groupByCause([
      await explain('children', renders(`<p>{${map}}</p>`), 'dom extra node', ['iterables']),
      await explain('children', walks, 'Children gives value', ['iterables']),
    ]);
    expect(findings).toMatchObject([{ cause: { key: 'needs iterables' }, examples: [{}] }]);
  });
});

test('a rule on more than a case uses is cited only if none is on just that', () => {
  const symptoms = [{ sort: 'result', kind: 'dom missing node' }];
  const look = { symptoms, uses: ['legacy context'] };
  const wider = { sentence: '', symptoms, uses: ['legacy context', 'shouldComponentUpdate'] };
  const own = { sentence: '', symptoms: [], uses: ['legacy context'] };
  expect(ruleExplaining(look, [wider])).toBe(wider);
  expect(ruleExplaining(look, [wider, own])).toBeUndefined();
});

test('the worst case of a cause stands for it', () => {
  const found = (id, harm, key) => ({ id, harm, kind: id, features: [], cause: { key } });
  const groups = groupByCause([
    found('a', 'quirk', 'x'),
    found('b', 'wrong', 'y'),
    found('c', 'crash', 'x'),
  ]);
  expect(groups.map(({ id, examples }) => [id, ...examples.map((each) => each.id)])).toEqual([
    ['c', 'a'],
    ['b'],
  ]);
});

test.each([
  ['componentWillReceiveProps', ['update-order', 'state-before-render']],
  [
    'componentWillUnmount',
    ['same-type-and-key', 'key-scope', 'unmount-order', 'replace-order', 'ref-timing'],
  ],
])('a library without %s breaks the rules about that, and no others', async (method, names) => {
  const bundle = await adapterBundle(`own.createElement = (type, ...rest) => {
    delete type.prototype?.${method};
    return base.createElement(type, ...rest);
  }`);
  const sides = { oracle: react, candidate: sandboxOf(bundle), bundle, mayFindNodes: true };
  const rules = rulebook(15);
  const outcomes = await tryRules(rules, sides);
  const broken = rules.filter((_, index) => outcomes[index].status !== 'followed');
  expect(broken.map(({ name }) => name)).toEqual(names);
});
