import { expect, onTestFinished, test, vi } from 'vitest';
import { caseFile } from '../api/fixtures/project.ts';
import { user } from './fixtures/user.ts';

test('the reference handles trees that are too deep for React 15', async () => {
  const nested = (depth, wrap) =>
    caseFile(`
      const F = ({ children }) => children;
      class C extends React.Component { render() { return this.props.children; } }
      const tree = (text) => { let node = <b>{text}</b>; for (let i = 0; i < ${depth}; i++) node = ${wrap}; return node; };
      const detached = document.createElement('div');
      step(() => { for (const text of 'ab') ReactDOM.render(tree(text), detached); ReactDOM.unmountComponentAtNode(detached); });`);
  const files = {
    'f.jsx': nested(1250, '<F>{node}</F>'),
    'c.jsx': nested(1250, '<C>{node}</C>'),
    'div.jsx': nested(900, '<div>{node}</div>'),
  };
  const { run } = user(files);
  // The size of a stack frame depends on how far V8 has optimised its function.
  vi.stubEnv('NODE_OPTIONS', '--jitless');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(
    (await run(['replay', ...Object.keys(files)])).stderr.match(/Maximum call stack/g),
  ).toHaveLength(3);
  expect((await run(['replay', ...Object.keys(files), '--oracle', 'reference'])).code).toBe(0);
});
