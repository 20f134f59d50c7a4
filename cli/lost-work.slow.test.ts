/** Nothing that a user has stored is lost, and whatever is saved can be read. */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../api/check/check.ts';
import { adapter, caseFile, project, TURNS_SPANS_INTO_B } from '../api/fixtures/project.ts';
import { replay } from '../api/replay.ts';
import { inPackage } from '../impl/loader/package-root.ts';

const UPDATE = {
  only: ['dom'],
  runs: 10,
  seed: 5,
  workers: 1,
  baseline: 'b.json',
  updateBaseline: true,
};

/** A limit on the size of files cuts a write short, as a full disk does. */
const withLittleRoom = (script) =>
  spawnSync(
    'sh',
    ['-c', 'ulimit -f 8; exec "$0" --input-type=module -e "$1"', process.execPath, script],
    { encoding: 'utf8' },
  );

test.skipIf(process.platform === 'win32')(
  'no file is replaced by less than the whole, nor one of a pair alone',
  () => {
    const { read } = project({ 'b.json': 'old', 'b.build.json': 'old' });
    const { stderr } = withLittleRoom(`process.on('SIGXFSZ', () => {});
    const { writeTexts } = await import(${JSON.stringify(inPackage('dist/api/files/output.js'))});
    writeTexts([['b.build.json', 'new'], ['b.json', 'x'.repeat(20000)]]);`);
    expect(stderr).toMatch(/Cannot write b\.build\.json and b\.json: .*Nothing there was changed/);
    expect(readdirSync('.').map(read)).toEqual(['old', 'old']);
  },
);

test('a reason that is saved while an update runs is kept', async () => {
  const { read, write } = project({ 'a.ts': TURNS_SPANS_INTO_B });
  await check('./a.ts', UPDATE);
  const edited = read('b.json').replace('"reason": ""', '"reason": "On purpose"');
  await check('./a.ts', { ...UPDATE, onProgress: () => write('b.json', edited) });
  expect(read('b.json')).toContain('"reason": "On purpose"');
});

test('a difference of any size gets a short sentence, and a case that can be read', async () => {
  const huge =
    "export const createElement = (type, props, ...rest) => base.createElement(type, type === 'span' ? { ...props, title: 'x'.repeat(2e6) } : props, ...rest);";
  const many = `class A extends React.Component { render() { return null; } } watch(A);
    step(() => ReactDOM.render(<div>{Array.from({ length: React.many ?? 1 }, (_, key) => <A key={key} />)}</div>, container));`;
  const { read } = project({
    'a.ts': adapter(`${huge} export const many = 2000;`),
    'many.jsx': `// reconform case: version=1 property="identity"\n${caseFile(many)}`,
  });
  const [{ file, difference }] = (
    await check('./a.ts', { only: ['dom'], runs: 10, seed: 5, workers: 1 })
  ).findings;
  expect(read(file).length).toBeLessThan(1500);
  expect((await replay(file)).evidence.difference).toBe(difference);
  const { evidence } = await replay('many.jsx', { impl: './a.ts' });
  expect(evidence.kind).toBe('instances');
  expect(evidence.difference.length).toBeLessThan(600);
});
