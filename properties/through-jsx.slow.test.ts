import { expect, test } from 'vitest';
import { loadImplementation } from '../impl/loader/load.ts';
import { adapterBundle, run, sandboxOf } from '../oracle/fixtures/sandboxes.ts';
import { sample } from './arbitrary.ts';
import { FEATURE_NAMES } from './features.ts';
import { languageFor, shrunk } from './fixtures/drawn.ts';
import { AUTOMATIC, compileProgram } from './language/compile.ts';
import { inStyle, JSX_STYLES } from './language/jsx-style.ts';
import { JSX_FEATURES } from './through-jsx.ts';

const WITHOUT = FEATURE_NAMES.filter((name) => !JSX_FEATURES.includes(name));
const styleOf = ({ jsx }) => jsx?.style ?? 'classic';

test.each(['dom', 'histories'])('a share of %s goes through the runtime', (name) => {
  const programs = sample(languageFor(name), 1, 80);
  expect(new Set(programs.map(styleOf))).toEqual(new Set(JSX_STYLES));
  for (const program of programs) {
    const isNamed = program.features().some((feature) => JSX_FEATURES.includes(feature));
    expect([program.print().startsWith(AUTOMATIC), isNamed]).toEqual([
      !!program.jsx,
      !!program.jsx,
    ]);
  }
  // A library without the runtime gets the very same programs, as they are.
  expect(sample(languageFor(name, WITHOUT), 1, 80).map(({ key }) => key)).toEqual(
    programs.map((each) => (each.jsx?.classic ?? each).key),
  );
});

test.each([
  ['classic', /key/],
  ['automatic', /@jsxRuntime.*key/s],
  ['key in spread', /\{ key: /],
])('shrinking keeps no more than the style "%s" where that is enough', (style, fault) => {
  const language = languageFor('dom');
  const fails = (each) => fault.test(each.print());
  const first = sample(language, 1, 200).find(
    (each) => styleOf(each) === 'key in spread' && fails(each),
  );
  const smallest = shrunk(language, first, fails);
  expect(styleOf(smallest)).toBe(style);
  expect(smallest.print().length).toBeLessThan(250);
});

test.each([
  ['automatic', ['jsx', 'i', { ref: 'r', id: 'x' }, 'a']],
  ['key in spread', ['jsx', 'i', { key: 'a', ref: 'r', id: 'x' }]],
  ['key after spread', ['createElement', 'i', { key: 'a', ref: 'r', id: 'x' }]],
])('in the style "%s", a key is passed as compilers pass it', async (style, call) => {
  const library = await adapterBundle(
    "for (const name of ['jsx', 'jsxs', 'createElement']) own[name] = (...given) => [name, ...given]",
  );
  const source = `export default function ({ React, log, step }) {
    step(() => log(JSON.stringify(<b><i key="a" ref="r" {...{ id: 'x' }} />c</b>)));
  }`;
  const { events } = await run(sandboxOf(library), compileProgram(inStyle(source, style)), [
    'logs',
  ]);
  expect(JSON.parse(events[0].label)).toEqual(['jsxs', 'b', { children: [call, 'c'] }]);
});

test.each(['react15', 'react16', 'react19', 'fiber'])(
  'on %s, the runtime changes no trace and breaks no law',
  async (name) => {
    const sandbox = sandboxOf(await loadImplementation(name));
    const available = ['keys', 'arrays', 'components', 'pass-children', 'refs', ...JSX_FEATURES];
    const programs = sample(languageFor('refs', available), 1, 15).filter(({ jsx }) => jsx);
    expect(programs).not.toEqual([]);
    const eventsOf = async ({ code }) =>
      (await run(sandbox, code, ['dom', 'identity', 'logs', 'laws'])).events;
    for (const program of programs)
      expect(await eventsOf(program)).toEqual(await eventsOf(program.jsx.classic));
  },
);
