/** Worlds are programs that React's rules allow: its development build has nothing to say of them. */
import { expect, test } from 'vitest';
import { bundle } from '../../impl/loader/bundle.ts';
import { loadImplementation } from '../../impl/loader/load.ts';
import { inPackage } from '../../impl/loader/package-root.ts';
import { run, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';
import { sample } from '../arbitrary.ts';
import { languageFor } from '../fixtures/drawn.ts';

const contents = `
  import react from './impl/react19.js';
  const strict = (element) => react.createElement(react.StrictMode, null, element);
  const quiet = (options) => ({ ...options, onCaughtError() {} });
  const strictRoot = (root) => ({ render: (element) => root.render(strict(element)), unmount: () => root.unmount() });
  export const adapter = {
    ...react,
    createRoot: (container, options) => strictRoot(react.createRoot(container, quiet(options))),
    hydrateRoot: (container, element, options) => strictRoot(react.hydrateRoot(container, strict(element), options)),
  };`;

const react19 = sandboxOf(await loadImplementation('react19'));
const strictReact = sandboxOf(
  await bundle('strict', {
    stdin: { contents, resolveDir: inPackage('.') },
    alias: { react: 'react-19', 'react-dom': 'react-dom-19' },
    define: { 'process.env.NODE_ENV': '"development"' },
  }),
);

/** Plays a program. Returns React's warnings, and whatever went wrong at a rest. */
async function complaintsAbout(code, library = strictReact) {
  const withWarnings = `${code};
    const { default: main } = module.exports;
    module.exports.default = (tools) => {
      console.error = console.warn = (message, ...values) => tools.log('warning', { message, values });
      main(tools);
    };`;
  const { events } = await run(library, withWarnings, ['paints', 'logs']);
  return events.flatMap(({ kind, label, fields, law, how, message }) => {
    if (label === 'warning') return `${fields.message} ${fields.values}`;
    return kind === 'breach' ? `${law} ${how}` : kind === 'failure' ? message : [];
  });
}

test('a render that updates another component is noticed', async () => {
  const code = `module.exports.default = ({ React, ReactDOM, container, step }) => {
    const Child = ({ set }) => set(1) ?? null;
    const Parent = () => React.createElement(Child, { set: React.useState(0)[1] });
    step(() => ReactDOM.render(React.createElement(Parent), container));
  }`;
  expect(await complaintsAbout(code)).toEqual([expect.stringContaining('Cannot update')]);
});

/** A history also edits arrays that have no keys, on purpose. */
const NO_KEYS = /unique .{1,2}key.{1,2} prop/;
/** React says this of a cached promise too, if a store that names it changes while a render waits. */
const UNCACHED = /uncached promise/;

test.each([
  ['timelines', 80],
  ['histories', 10],
])('%s give no warning in StrictMode, and the same screens', async (name, count) => {
  const complaints = [];
  for (const program of sample(languageFor(name), 1, count)) {
    const { code } = program.jsx?.classic ?? program;
    const isExcused = (text) =>
      // StrictMode renders each component twice in a row.
      text === 'yields long task' ||
      (name === 'histories' && NO_KEYS.test(text)) ||
      (code.includes('createStore') && UNCACHED.test(text));
    const found = (await complaintsAbout(code)).filter((text) => !isExcused(text));
    // React has bugs of its own, which show without StrictMode too.
    const known = found.length > 0 ? await complaintsAbout(code, react19) : [];
    complaints.push(...found.filter((text) => !known.includes(text)));
  }
  expect(complaints).toEqual([]);
});

test('no component hands out a setter while it renders', () => {
  const outsideEffects = (code) => code.replace(/(Effect\(\(\) => |DidMount\(\) ){.*?}/g, '');
  for (const { code } of sample(languageFor('timelines'), 1, 100))
    expect(outsideEffects(code)).not.toMatch(/app\.\w+ = /);
});
