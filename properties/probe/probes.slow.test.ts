/** A probe tests one thing: it fails without its feature, and passes without any other. */
import { expect, test } from 'vitest';
import { inPackage } from '../../impl/loader/package-root.ts';
import { adapterBundle, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { survey } from '../../search/survey.ts';
import { FEATURE_NAMES } from '../features.ts';

const FIBER = JSON.stringify(inPackage('reference/fiber/index.ts'));

/** The features that do not work on the fiber reference, once `change` is made to `own`. */
async function lacking(change) {
  const source = `import * as fiber from ${FIBER}; Object.assign(own, fiber, { default: undefined }); ${change}`;
  const sandbox = sandboxOf(await adapterBundle(source));
  const result = await survey(sandbox, await sandbox.inspect(), FEATURE_NAMES);
  return FEATURE_NAMES.filter((name) => result[name].status !== 'works');
}

const before = await lacking('');
const lostBy = async (change) => (await lacking(change)).filter((name) => !before.includes(name));
const withProps = (change) =>
  `own.createElement = (type, props, ...rest) => fiber.createElement(type, props && ${change}, ...rest)`;

test.each([
  ['keys', withProps('{ ...props, key: undefined }')],
  [
    'boolean-attributes',
    withProps("('hidden' in props ? { hidden: String(props.hidden) } : props)"),
  ],
  ['memo', 'own.memo = (type) => type'],
  ['pure-components', 'own.PureComponent = fiber.Component'],
  ['memo-hooks', 'own.useMemo = (compute) => compute()'],
  ['batches', 'own.unstable_batchedUpdates = (action) => action()'],
  [
    'focus',
    'own.render = (...given) => { document.activeElement.blur(); return fiber.render(...given); }',
  ],
])('%s does not work where it only seems to be there', async (feature, change) => {
  expect(await lostBy(change)).toContain(feature);
});

test.each([
  [
    'consumers',
    'own.createContext = (value) => Object.assign(fiber.createContext(value), { Consumer: undefined })',
  ],
  [
    'hook-values',
    'own.useState = (first) => { const [state, set] = fiber.useState(first); return [state, (next) => set((last) => next(last))]; }',
  ],
  [
    'boolean-holes',
    'own.createElement = (type, props, ...rest) => fiber.createElement(type, props, ...rest.map((each) => each === false ? "false" : each))',
  ],
  ['lazy', 'own.lazy = undefined'],
  ['callback-hooks', 'own.useCallback = undefined'],
  ['is-valid-element', 'own.isValidElement = undefined'],
  ['children', 'own.Children = undefined'],
])('a library without %s loses nothing else', async (feature, change) => {
  expect(await lostBy(change)).toEqual([feature]);
});
