import { expect, test } from 'vitest';
import { loadImplementation } from './load.ts';

const packagesIn = ({ inputs }) =>
  new Set(inputs.flatMap((input) => /node_modules\/([^/]+)/.exec(input)?.[1] ?? []));

test('a package installed under an alias imports itself, not its namesake', async () => {
  expect(packagesIn(await loadImplementation('preact-11/compat'))).toEqual(
    new Set(['preact-11', 'preact-render-to-string']),
  );
});

test("an aliased package's peer is the aliased one too", async () => {
  const packages = packagesIn(await loadImplementation('./impl/react16.js'));
  expect([packages.has('react-16'), packages.has('react')]).toEqual([true, false]);
});

test('the reference brings no package with it', async () => {
  expect(packagesIn(await loadImplementation('reference')).size).toBe(0);
});

test.each([
  ['./nowhere.ts', /no such file/],
  ['no-such-package', /not a file, an installed package or a built-in name/],
])('says why %s cannot be found', (name, message) =>
  expect(loadImplementation(name)).rejects.toThrow(message),
);
