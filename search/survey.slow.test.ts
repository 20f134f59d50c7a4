import { expect, test } from 'vitest';
import { loadImplementation } from '../impl/loader/load.ts';
import { adapterBundle, react, sandboxOf } from '../oracle/fixtures/sandboxes.ts';
import { FEATURE_NAMES } from '../properties/features.ts';
import { featuresOn } from './fixtures/in-process.ts';
import { survey } from './survey.ts';

const react16 = sandboxOf(await loadImplementation('react16'));
const react19 = sandboxOf(await loadImplementation('react19'));

async function surveyOf(source) {
  const sandbox = sandboxOf(await adapterBundle(source));
  return survey(sandbox, await sandbox.inspect(), FEATURE_NAMES);
}

const withStatus = (result, status) =>
  Object.keys(result).filter((ability) => result[ability].status === status);

test('every feature works on some React', async () => {
  const working = [];
  for (const each of [react, react16, react19]) working.push(...(await featuresOn(each)));
  expect(FEATURE_NAMES.filter((feature) => !working.includes(feature))).toEqual([]);
});

test('what a React has dropped or has yet to gain is learnt, though no export tells', async () => {
  const dropped = async (sandbox) =>
    withStatus(await survey(sandbox, await sandbox.inspect(), FEATURE_NAMES), 'broken');
  const today = await featuresOn(react19);
  const lacking = await dropped(react16);
  expect(lacking.filter((feature) => !today.includes(feature))).toEqual([
    'value-links',
    'error-boundaries',
    'sibling-texts',
  ]);
  expect(lacking).toEqual(expect.arrayContaining(['ref-cleanups', 'ref-props', 'bare-providers']));
  expect(await dropped(react19)).toEqual(
    expect.arrayContaining(['factory-components', 'string-refs', 'context', 'error-boundaries']),
  );
});

test('nothing is tried above a broken ability', async () => {
  const result = await surveyOf(
    'own.render = (element, container) => container.firstChild || base.render(element, container)',
  );
  expect(withStatus(result, 'works')).toEqual(['mount']);
  expect(withStatus(result, 'broken')).toEqual(['update']);
  expect(result.updaters).toEqual({ status: 'waiting', on: 'update' });
});

const REMOUNTS =
  'own.render = (tree, to) => { base.unmountComponentAtNode(to); return base.render(tree, to); };';

test('a render that starts afresh is broken, unless state is lost without it too', async () => {
  expect(withStatus(await surveyOf(REMOUNTS), 'broken')).toEqual(['update']);
  const newKeys = `let count = 0;
    own.createElement = (type, props, ...rest) => base.createElement(type, { ...props, key: count++ }, ...rest);`;
  expect((await surveyOf(REMOUNTS + newKeys)).update.status).toBe('works');
});

test('what either kind of component can have is probed with the kind that there is', async () => {
  const result = await surveyOf('own.Component = undefined');
  expect([result.components.status, result['default-props'].status]).toEqual(['missing', 'works']);
});
