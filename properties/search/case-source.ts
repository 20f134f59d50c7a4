/** Shrunk scenarios as the text of a case. */
import { printScenario } from '../language/print.ts';
import type { Term } from '../language/term.ts';

export function caseSource(scenario: Term, earlier: Term[]): string {
  if (earlier.length === 0) return printScenario(scenario);
  const programs = earlier.map((each) => printScenario(each).replace('export default ', ''));
  const note = '// These run first, on the same copy of the library.';
  return `${note}\nexport const earlier = [${programs.join(', ')}];\n\n${printScenario(scenario)}`;
}

/** The programs of a compiled case's `earlier` export, each as a module body of its own. */
export function earlierPrograms(code: string, count: number): string[] {
  return Array.from(
    { length: count },
    (_, index) => `${code}\n;module.exports = { default: module.exports.earlier[${index}] };`,
  );
}

/** Prettier is loaded only now, since a run that finds nothing has no use for it. */
export async function formatSource(source: string): Promise<string> {
  const [{ format }, babel, estree] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  return format(source, {
    parser: 'babel',
    plugins: [babel, estree],
    singleQuote: true,
    printWidth: 100,
    objectWrap: 'collapse',
  });
}
