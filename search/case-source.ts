/** Shrunk programs as the text of a case. */
import type { CallEvent } from '../oracle/trace.ts';
import type { Draft, Drafts } from './draft.ts';

/** Prettier spreads any nested JSX over many lines. Up to this length it reads better on one. */
const SHORT_JSX = 72;
/** A name as long as the JSX that it stands for while the rest is formatted. */
const STAND_IN = /\$\$(\d+)_*/g;
const INNERMOST_MARKED = /«([^«»]*)»/;

/** `calls` are those that its finding speaks of. */
export async function caseSource(
  { draft, earlier }: Drafts,
  calls: CallEvent[] = [],
): Promise<string> {
  const print = (each: Draft): string => each.print((jsx) => `«${jsx}»`);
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
  let source = prologue + calls.reduce(withHookWritten, print(draft));
  while (INNERMOST_MARKED.test(source)) source = source.replace(INNERMOST_MARKED, setAside);
  return restore(await format(source));
}

/** A hook that only `watch` gave a class is written into it, so that a reader finds what is named. */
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

/** Prettier is loaded only now, since a run that finds nothing has no use for it. */
async function format(source: string): Promise<string> {
  const [prettier, babel, estree] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  return prettier.format(source, {
    parser: 'babel',
    plugins: [babel, estree],
    singleQuote: true,
    printWidth: 100,
    objectWrap: 'collapse',
  });
}
