/** Lays a case out as a module that needs nothing of ours: its imports, its helpers, and its steps in a row. */
import { helpersFor, type Needs } from './helpers.ts';
import {
  exportsName,
  jsxPragmas,
  type Library,
  linked,
  needsWholeObject,
  wholeObject,
  withSubstitutes,
} from './imports.ts';
import { type Script, type ScriptStep, SETTLE, scriptOf } from './script.ts';

/** A case, and what is added to it so that one of its faults can be seen. */
export interface CaseToPlay {
  source: string;
  /** How many programs of its `earlier` export run first. */
  earlier: number;
  /** The last step to play. Default: all. */
  lastStep?: number;
  /** The variables that `source` notes things in. */
  declarations?: string;
  /** Code for just before the last step. */
  before?: string;
  /** `before` comes earlier: right after the last step that says what is on screen. */
  startsAtRest?: boolean;
  /** Code for after each step. */
  afterEach?: string;
  /** Code for after the last step. */
  after?: string;
  /** The last step is not played, but kept in the function `lastStep`. */
  keepsLastStep?: boolean;
  /** A step that throws does not end the program. */
  catchesErrors?: boolean;
}

export interface Form {
  /** Puts the statements into an async function. */
  enclose(statements: string, isSlow: boolean): string;
  /** Comments for the top. They follow the pragmas, which TypeScript reads only in the first comment. */
  heading?: string;
  imports?: string[];
  helpers?: Record<string, string>;
}

const lines = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n');

const paragraphs = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');

export function moduleOf(toPlay: CaseToPlay, library: Library, form: Form): string {
  const { source } = toPlay;
  const script = scriptOf(source, toPlay.earlier);
  const statements = statementsOf(toPlay, script);
  const needs: Needs = {
    hasTimers: /\bstartTimer\(/.test(statements),
    maySuspend: /\b(Suspense|Activity)\b/.test(source),
    has: (name) => exportsName(library, name),
  };
  const isLong = statements.split('await ').length > 15 || !script.steps || toPlay.earlier > 0;
  const isSlow = isLong || needs.hasTimers || needs.maySuspend || /\bwork\(/.test(source);
  const main = form.enclose(statements, isSlow);
  const { imports, text } = withLibrary(main, library, (user, prepare) =>
    helpersFor(user, needs, prepare, form.helpers),
  );
  const opening = lines(
    jsxPragmas(source, library),
    form.heading?.trimEnd(),
    ...(form.imports ?? []),
    ...imports,
    ...script.imports,
  );
  return `${paragraphs(opening, text)}\n`;
}

function withLibrary(
  main: string,
  library: Library,
  helpersOf: (user: string, prepare: (helper: string) => string) => string[],
): { imports: string[]; text: string } {
  if (needsWholeObject(main)) {
    const { imports, declarations } = wholeObject(library);
    const helpers = helpersOf(paragraphs(declarations, main), (helper) => helper);
    return { imports, text: paragraphs(declarations, ...helpers, main) };
  }
  const prepare = (text: string): string => withSubstitutes(text, library);
  const prepared = prepare(main);
  return linked(paragraphs(...helpersOf(prepared, prepare), prepared), library);
}

function statementsOf(toPlay: CaseToPlay, script: Script): string {
  const steps = stepsOf(toPlay, script);
  const last = steps.length - 1;
  const lastRest = steps.slice(0, last).findLastIndex(({ isRest }) => isRest);
  const start = toPlay.startsAtRest ? lastRest + 1 : last;
  const played = steps.map(({ action, wait }, index) =>
    lines(
      index === start && toPlay.before,
      index === last && toPlay.keepsLastStep
        ? `const lastStep = () => {\n${action}\n};`
        : lines(toPlay.catchesErrors ? `attempt(() => {\n${action}\n});` : action, wait),
      script.steps && toPlay.afterEach,
    ),
  );
  const setUp = lines(
    "const container = document.createElement('div');",
    'document.body.replaceChildren(container);',
    toPlay.declarations,
    last < 0 && toPlay.before,
    script.setUp,
    (script.startsWork || last < 0) && SETTLE,
  );
  return paragraphs(setUp, ...played, toPlay.after);
}

function stepsOf({ source, lastStep, afterEach }: CaseToPlay, { steps }: Script): ScriptStep[] {
  if (steps) return steps.slice(0, lastStep);
  const hasTasks = /\btasks\b/.test(source);
  const queued = (step: string): ScriptStep => ({
    action: `${step}.action();`,
    wait: hasTasks ? `await waitAfter(${step});` : SETTLE,
    isRest: !hasTasks,
  });
  if (lastStep !== undefined)
    return Array.from({ length: lastStep }, (_, index) => queued(`steps[${index}]`));
  const { action, wait } = queued('each');
  return [
    { action: '', wait: `for (const each of steps) {\n${lines(action, wait, afterEach)}\n}` },
  ];
}
