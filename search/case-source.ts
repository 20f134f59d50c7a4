/** Shrunk programs as the text of a case. */
import { createRequire } from 'node:module';
import type { Options } from 'prettier';
import type { CallEvent } from '../oracle/trace.ts';
import type { DrawnProgram } from '../properties/program.ts';
import type { WithEarlier } from './reproducer.ts';
import { withoutUnusedNames } from './unused-names.ts';

/** Prettier spreads any nested JSX over many lines. Up to this length it reads better on one. */
const SHORT_JSX = 72;
/** A name as long as the JSX that it stands for while the rest is formatted. */
const STAND_IN = /\$\$(\d+)_*/g;
const INNERMOST_MARKED = /«([^«»]*)»/;

const STYLE: Options = {
  parser: 'babel',
  singleQuote: true,
  printWidth: 100,
  objectWrap: 'collapse',
};

/** `calls` are those that its finding speaks of. */
export async function caseSource(programs: WithEarlier, calls: CallEvent[] = []): Promise<string> {
  const [source, restore] = withShortJsxSetAside(programs, calls);
  // Prettier is loaded only now, since a run that finds nothing has no use for it.
  const [prettier, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  return restore(await prettier.format(source, { ...STYLE, plugins }));
}

/** The same for a caller that cannot wait, as fast-check's printing cannot. It takes a thread. */
export function caseSourceNow(program: DrawnProgram): string {
  const [source, restore] = withShortJsxSetAside({ program, earlier: [] }, []);
  const prettier: typeof import('@prettier/sync').default = createRequire(import.meta.url)(
    '@prettier/sync',
  );
  return restore(prettier.format(source, STYLE));
}

function withShortJsxSetAside(
  { program, earlier }: WithEarlier,
  calls: CallEvent[],
): [source: string, restore: (formatted: string) => string] {
  const print = (each: DrawnProgram): string => withoutUnusedNames(each.print((jsx) => `«${jsx}»`));
  const programs = earlier.map((each) => print(each).replace('export default ', '')).join(', ');
  const prologue =
    programs &&
    `// These run first, on the same copy of the library.\nexport const earlier = [${programs}];\n\n`;

  const pieces: string[] = [];
  const setAside = (_: string, jsx: string): string =>
    jsx.length > SHORT_JSX || /[\n;]/.test(jsx)
      ? jsx
      : `$$${pieces.push(jsx) - 1}`.padEnd(jsx.length, '_');
  const restore = (code: string): string =>
    code.replace(STAND_IN, (_, index) => restore(pieces[Number(index)] as string));
  let source = prologue + calls.reduce(withHookWritten, print(program));
  while (INNERMOST_MARKED.test(source)) source = source.replace(INNERMOST_MARKED, setAside);
  return [source, restore];
}

/** If the finding names a lifecycle method that only `watch` added, it is written into the class. */
function withHookWritten(source: string, { label, subject, isAdded }: CallEvent): string {
  const [name] = /^\w*/.exec(subject) as RegExpExecArray;
  const start = `(?:class ${name} extends [^{]*|const ${name} = React\\.createClass(\\())\\{`;
  const write = (opening: string, isSpec?: string): string =>
    `${opening} ${label}() {}${isSpec ? ',' : ''}`;
  return isAdded ? source.replace(new RegExp(`${start}(?! ${label}\\()`), write) : source;
}

/** The programs of a compiled case's `earlier` export, each as a module body of its own. */
export function earlierPrograms(code: string, count: number): string[] {
  return Array.from(
    { length: count },
    (_, index) => `${code}\n;module.exports = { default: module.exports.earlier[${index}] };`,
  );
}
