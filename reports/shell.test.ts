import { expect, test } from 'vitest';
import { replayCommands } from './shell.ts';

const commands = (platform, file, impl, from = 'search') =>
  replayCommands({ file, from }, { impl, oracle: 'react15' }, platform).map((line) =>
    line.replace('npx reconform replay ', ''),
  );

test('a POSIX shell gets single quotes, and no word that passes for a flag', () => {
  expect(commands('linux', '-a.jsx', "it's $x")).toEqual(["./-a.jsx --impl 'it'\\''s $x'"]);
});

test('cmd and PowerShell get one command that both read alike', () => {
  expect(commands('win32', '.reconform\\a.jsx', ".\\it's mine\\")).toEqual([
    `.reconform/a.jsx --impl "./it's mine/"`,
  ]);
  expect(commands('win32', 'a,b.jsx', '@scope/lib')).toEqual(['"a,b.jsx" --impl "@scope/lib"']);
});

test('where either would expand a name, each gets its own', () => {
  expect(commands('win32', '$a.jsx', "%b%'.ts")).toEqual([
    'In cmd:',
    `  "$a.jsx" --impl ""^%"b"^%"'.ts"`,
    'In PowerShell:',
    "  '$a.jsx' --impl '%b%''.ts'",
  ]);
});

test("an earlier run's case, whose header may name another oracle, is given this one", () => {
  expect(commands('linux', 'a.jsx', 'b', 'earlier run')).toEqual([
    'a.jsx --impl b --oracle react15',
  ]);
});
