import { expect, test } from 'vitest';
import { compileProgram } from './compile.ts';

test('compiling adds nothing to a class that its printed text lacks', () => {
  const code = compileProgram('const A = React.createClass({ render: () => <b /> });');
  expect(code).toContain('createClass');
  expect(code).not.toContain('displayName');
});
