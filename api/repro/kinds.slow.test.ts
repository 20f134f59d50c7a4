/** Each kind of difference that no case in `docs/` has, planted in a reference. */
import { expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { asTest } from '../../reports/repro/forms.ts';
import { adapter, caseFile, onSpan, project } from '../fixtures/project.ts';
import { choose } from './choose.ts';
import { replayer } from './fixtures/replayer.ts';
import { expectFaultShown } from './fixtures/run-printed.ts';
import { importedAs } from './library.ts';
import { reproductionOf } from './reproduction.ts';

const replay = replayer();
const reference = importedAs(await loadImplementation('reference')).library;

const render = (...trees) =>
  trees.map((tree) => `step(() => ReactDOM.render(${tree}, container));`).join('\n');

const withProps = (code) =>
  `export function createElement(type, given, ...rest) { const props = { ...given }; ${code}; return base.createElement(type, props, ...rest); }`;

const PARENT = `class B extends React.Component { render() { return <b />; } }
class A extends React.Component { componentDidUpdate(before) {} render() { return <p><B id="x" /><B id="y" /></p>; } }
watch(A); watch(B);
${render('<A n={1} />', '<A n={2} />')}`;

/** It changes the method `name` of each class, as the class is first used. */
const wrapping = (name, body) =>
  withProps(
    `const own = type.prototype?.${name}; if (own && !type.isDone) { type.isDone = true; type.prototype.${name} = function (...args) { ${body} }; }`,
  );

const SWAP = render('<p><i key="a" /><i key="b" /></p>', '<p><i key="b" /><i key="a" /></p>');

const headed = (property, body) =>
  `// reconform case: version=1 property="${property}"\n${caseFile(body)}`;

const KINDS = [
  [
    'dom wrong node',
    "markup(container)).toBe('<span></span>')",
    onSpan("type = 'b';"),
    caseFile(render('<span />')),
  ],
  [
    'attribute missing',
    ".getAttribute('title')).toBe('it\\'s')",
    adapter(withProps('delete props.title')),
    caseFile(render(`<p><i /><i title="it's" /></p>`)),
  ],
  [
    'attribute value',
    "getPropertyValue('width')).toBe('1px')",
    adapter(withProps('props.style &&= { ...props.style, width: 2 }')),
    caseFile(render('<p style={{ top: 0, width: 1 }} />')),
  ],
  [
    'live value',
    ".value).toBe('a')",
    adapter(withProps("props.ref = (node) => node && (node.value = 'b')")),
    caseFile(render('<input defaultValue="a" />')),
  ],
  [
    'identity node reused',
    'nodesBefore.indexOf(',
    adapter(withProps('delete props.key')),
    headed('identity', SWAP),
  ],
  [
    'identity instances',
    "calls.sort()).toEqual(['A a'])",
    adapter(withProps('delete props.key')),
    headed(
      'identity',
      `class A extends React.Component { render() { return null; } }\nwatch(A);\n${render('<A id="a" key="1" />', '<A id="a" key="2" />')}`,
    ),
  ],
  [
    'moves moves',
    'inserted.has(',
    `${adapter()}\nconst { insertBefore } = Node.prototype;\nNode.prototype.insertBefore = function (node, next) { const isMove = node.parentNode === this; insertBefore.call(this, node, next); if (isMove) for (const each of [...this.childNodes]) this.appendChild(each); };`,
    headed('moves', SWAP),
  ],
  [
    'calls missing',
    "call === 'componentDidMount B#y').length).toBe(1)",
    adapter(wrapping('componentDidMount', "if (this.props.id !== 'y') own.call(this);")),
    caseFile(PARENT),
  ],
  [
    'calls extra',
    'calls.length).toBe(1)',
    adapter(
      'export const render = (element, node, done) => base.render(element, node, () => [done(), done()]);',
    ),
    headed('batching', "step(() => ReactDOM.render(<p />, container, () => log('done')));"),
  ],
  [
    'calls order',
    "toEqual(['componentDidMount B#x', 'componentDidMount B#y'])",
    adapter(
      wrapping(
        'componentDidMount',
        "if (this.props.id === 'x') Promise.resolve().then(() => own.call(this)); else own.call(this);",
      ),
    ),
    caseFile(PARENT),
  ],
  [
    'values value',
    'toEqual({ n: 1 })',
    adapter(wrapping('componentDidUpdate', 'own.call(this, this.props, args[1]);')),
    caseFile(PARENT),
  ],
  [
    'values value',
    "seen[0]).toBe('p node')",
    adapter('export const render = (...args) => void base.render(...args);'),
    caseFile(
      "step(() => { const made = ReactDOM.render(<p />, container); log('result', { made, other: 1 }); });",
    ),
  ],
  [
    'convention an object',
    'seen[0]).toBe(null)',
    adapter(wrapping('componentDidUpdate', 'own.call(this, args[0], {});')),
    caseFile(PARENT),
  ],
  [
    'failure does not throw',
    'errors.length > 0).toBe(true)',
    adapter(withProps("type ??= 'p'")),
    caseFile(render('React.createElement(undefined)')),
  ],
  [
    'failure throws',
    'errors.map(String)).toEqual([])',
    onSpan("Promise.reject(new Error('late'));"),
    caseFile(render('<span />')),
  ],
  [
    'failure never finishes',
    'expect(lastStep).not.toThrow()',
    onSpan('createElement(type);'),
    caseFile(render('<span />')),
  ],
  [
    'law lost',
    'nodesBefore.includes(overlay.',
    adapter(withProps('delete props.key')),
    caseFile(
      `const overlay = document.body.appendChild(document.createElement('div'));\n${SWAP.replaceAll('container', 'overlay').replaceAll('<i key="b"', '<b key="b"')}`,
    ),
  ],
];

const TAKES_ALL = `export default (tools) => {
  const { createElement } = tools.React;
  const calls = ['span'];
  calls.forEach((tag) => tools.step(() => tools.ReactDOM.render(createElement(tag), tools.container)));
};`;

const AFTER_EARLIER = `// reconform case: version=1 property="dom" earlier=1
export const earlier = [function ({ React, ReactDOM, container, step }) { ${render('<u />')} }];
${caseFile(render('<span />'))}`;

const SHAPES = [
  ['one that takes its tools as one object', 'case.jsx', TAKES_ALL],
  [
    'one with a step that returns, after a timer',
    'case.jsx',
    caseFile(
      'let Tag;\nsetTimeout(() => { Tag = "span"; }, 3000);\nstep(() => { if (!Tag) return; ReactDOM.render(<Tag />, container); });',
    ),
  ],
  [
    'one in TypeScript that imports a file',
    'cases/case.tsx',
    `import { tag } from './tag.js';\n${caseFile(`const Tag: string = tag;\n${render('<Tag />')}`)}`,
  ],
  [
    'one that goes on after an error of its own',
    'case.jsx',
    caseFile(
      `step(() => { throw Object.assign(new Error(), { isExpected: true }); });\n${render('<span />')}`,
    ),
  ],
];

async function shown(file, files) {
  project(files);
  const replayed = await replay(file, { impl: './library.js' });
  expect(replayed.outcome.status).toBe('differs');
  const { aspect, how } = replayed.outcome.evidence.difference;
  return [`${aspect} ${how}`, await expectFaultShown(replayed, reference)];
}

test.each(KINDS)('%s: %s', async (kind, assertion, library, source) => {
  const result = await shown('case.jsx', { 'library.js': library, 'case.jsx': source });
  expect(result).toEqual([kind, expect.stringContaining(assertion)]);
});

test.each(SHAPES)('a case of another shape: %s', async (_, file, source) => {
  const files = {
    'library.js': onSpan("type = 'b';"),
    'cases/tag.js': "export const tag = 'span';",
  };
  await shown(file, { ...files, [file]: source });
});

test('a case in the automatic runtime, and one whose package imports react', async () => {
  const { write } = project();
  const files = {
    'library/index.js': adapter(),
    'library/jsx-runtime.js': `import { createElement } from './index.js';
      export const jsx = (type, props) => createElement(type === 'span' ? 'b' : type, props);
      export const jsxs = jsx;`,
    'node_modules/tags/index.js':
      "import { isValidElement } from 'react'; export const same = (each) => isValidElement(each) && each;",
    'case.jsx': `/** @jsxRuntime automatic */\nimport { same } from 'tags';\n${caseFile(render('same(<span />)'))}`,
  };
  for (const [file, text] of Object.entries(files)) write(file, text);
  const replayed = await replay('case.jsx', { impl: './library/index.js', oracle: 'react16' });
  const reproduction = await reproductionOf(replayed, replayed.outcome.evidence, choose);
  expect(reproduction).toMatchObject({ found: "'<b></b>'", caveats: [{ about: 'packages' }] });
  expect(asTest(reproduction)).toMatch(
    /@jsxImportSource .\/library [\s\S]*import { same } from 'tags'/,
  );
});

test('the programs that a case needs to have run earlier are run first', async () => {
  const library = adapter(
    `let isSpoilt;\n${withProps("isSpoilt ||= type === 'u'; if (isSpoilt) type = 'b'")}`,
  );
  await shown('case.jsx', { 'library.js': library, 'case.jsx': AFTER_EARLIER });
});
