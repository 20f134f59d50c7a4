import { buildSync } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, test } from 'vitest';
import { inPackage } from '../impl/loader/package-root.ts';
import { reproduction } from './reproduction.ts';

const LOST_CALLBACK = `export default function ({ React, ReactDOM, container, step }) {
  let a;
  class A extends React.Component {
    render() {
      a = this;
      return <p />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => a.setState(null, () => {}));
}
`;

const PREACT = { react: 'preact/compat', 'react-dom': 'preact/compat' };
const REACT_19 = { react: 'react-19', 'react-dom': 'react-dom-19' };

/** What it prints in a bare window, up to the end of its second step. */
function printed(contents, alias) {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: inPackage('.') },
    absWorkingDir: inPackage('.'),
    define: { 'process.env.NODE_ENV': '"production"' },
    alias,
    bundle: true,
    write: false,
  });
  return new Promise((resolve, reject) => {
    const lines = [];
    const virtualConsole = new VirtualConsole().on('jsdomError', reject).on('log', (...values) => {
      lines.push(values.filter((value) => typeof value === 'string').join(' '));
      if (values[0] === 'after step 2:') resolve(lines);
    });
    new JSDOM('', { runScripts: 'outside-only', virtualConsole }).window.eval(outputFiles[0].text);
  });
}

test('it runs with nothing but a React, and shows what Preact does not do', async () => {
  const symptom = { aspect: 'law', subject: 'callbacks', how: 'never' };
  const subject = { source: LOST_CALLBACK, symptom, difference: 'a\nb()' };
  const on15 = await printed(reproduction(subject, 15));
  const on19 = await printed(reproduction(subject, 19), REACT_19);
  const onPreact = await printed(reproduction(subject, 15), PREACT);
  expect([on15[1], on19[1]]).toEqual(['called', 'called']);
  expect(onPreact).toEqual([1, 2].map((step) => `after step ${step}: <div><p></p></div>`));
});

test('a case of any other shape runs too, and a watched class prints its lifecycle', async () => {
  const source = LOST_CALLBACK.replace('function ({', 'function named({ watch,').replace(
    '  step(',
    '  watch(A);\n$&',
  );
  expect(await printed(reproduction({ source }, 15))).toContain('A componentDidMount');
});
