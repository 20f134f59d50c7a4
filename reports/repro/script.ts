/** A case, taken apart into the code that sets it up and the code of each step. */
import { RESERVED_NAMES } from './helpers.ts';
import {
  Code,
  calleeOf,
  type Edit,
  enclosing,
  isFunction,
  type Node,
  nameOf,
  replace,
  statementsOf,
} from './syntax.ts';

export interface ScriptStep {
  action: string;
  /** The statement that waits before the next step. */
  wait: string;
  /** It says what is on screen once it has settled. */
  isRest?: boolean;
}

export interface Script {
  imports: string[];
  setUp: string;
  /** Absent if the case queues its steps as it runs. They are then in the variable `steps`. */
  steps?: ScriptStep[];
  /** The setup itself starts something that takes time. */
  startsWork: boolean;
}

export const SETTLE = 'await settle();';

/** Renames those of the case's variables whose names the printed code needs for its own. */
export function withFreeNames(source: string): string {
  const code = new Code(source);
  const edits = code.variables().flatMap((node) => {
    const name = nameOf(node);
    if (!RESERVED_NAMES.includes(name)) return [];
    const free = `own${name.charAt(0).toUpperCase()}${name.slice(1)}`;
    const { shorthand, imported } = node.parent;
    if (imported?.start === node.start) return [replace(node, `${name} as ${free}`)];
    return [replace(node, shorthand ? `${name}: ${free}` : free)];
  });
  return code.edited(edits);
}

/** `earlier` is how many programs of its `earlier` export run first. */
export function scriptOf(source: string, earlier: number): Script {
  const code = new Code(withTrackedTimers(source));
  const imports = code.statements.filter(({ type }) => type === 'ImportDeclaration');
  const main = code.statements.find(({ type }) => type === 'ExportDefaultDeclaration');
  const body = main && bodyOf(code, main.declaration as Node);
  const inner = body ? partsOf(code, body) : { setUp: '', startsWork: false };
  const outer = code.edited([
    ...imports.map((node) => replace(node, '')),
    ...(main && body ? [replace(main, '')] : []),
    ...code.statements.flatMap(withoutExport),
  ]);
  const extras = ['log', 'watch', 'work'].filter((tool) => source.includes(tool));
  const tools = ['React', 'ReactDOM', ...extras].join(', ');
  const setUp = [
    outer.replace(/^\s*\/\*\*? *@jsx.*\*\/$/gm, '').trim(),
    earlier > 0 &&
      `for (const each of earlier.slice(0, ${earlier})) await playEarlier(each, { ${tools} });`,
    body ? inner.setUp : `program({ ${tools}, container, step });`,
  ];
  return {
    ...inner,
    imports: imports.map((node) => code.textOf(node)),
    setUp: setUp.filter(Boolean).join('\n'),
  };
}

/** So that `settle` knows how long to wait. */
function withTrackedTimers(source: string): string {
  const code = new Code(source);
  const timers = code.calls(/^setTimeout$/).map(({ callee }) => callee as Node);
  return code.edited(timers.map((callee) => replace(callee, 'startTimer')));
}

function withoutExport({ type, start, end, declaration }: Node): Edit[] {
  if (!type.startsWith('Export')) return [];
  if (!declaration) return [[start, end, '']];
  const opening = type === 'ExportDefaultDeclaration' ? 'const program = ' : '';
  return [[start, declaration.start, opening]];
}

/** The body of the case's function, if it means the same when it is written out by itself. */
function bodyOf(code: Code, main: Node): Node | undefined {
  const [tools] = main.params ?? [];
  const body = main.body as Node | undefined;
  const takesTools = tools?.properties?.every(({ shorthand }) => shorthand);
  const isPlain = takesTools && !main.async && body?.type === 'BlockStatement';
  return isPlain && !returnsEarly(code, main) ? body : undefined;
}

const returnsEarly = (code: Code, func: Node): boolean =>
  code
    .within(func)
    .some((node) => node.type === 'ReturnStatement' && enclosing(node, isFunction) === func);

function partsOf(code: Code, body: Node): Omit<Script, 'imports'> {
  const statements = statementsOf(body);
  const played = statements.map((statement) => stepsIn(code, statement));
  const uses = code
    .variables()
    .filter((node) => node.name === 'step' && node.start > body.start && node.end < body.end);
  const isWrittenOut = uses.length === played.filter(Boolean).length;
  const setUp: string[] = [];
  const steps: ScriptStep[] = [];
  for (const [index, statement] of statements.entries()) {
    const gap = code.text.slice(statements[index - 1]?.end ?? body.start + 1, statement.start);
    const own = isWrittenOut && played[index];
    if (!own) setUp.push(gap + code.textOf(statement));
    else {
      const [first, ...others] = own.steps as [ScriptStep];
      if (own.setUp) setUp.push(`\n  ${own.setUp}`);
      steps.push({ ...first, action: `${gap.trim()}\n${first.action}`.trim() }, ...others);
    }
  }
  return {
    setUp: setUp.join('').trim(),
    steps: isWrittenOut ? steps : undefined,
    startsWork: statements.some((each, index) => !played[index] && startsWork(code, each)),
  };
}

function startsWork(code: Code, statement: Node): boolean {
  const main = enclosing(statement, isFunction);
  const runsAtOnce = (node: Node): boolean => {
    const func = enclosing(node, isFunction) as Node;
    return func === main || (calleeOf(func.parent) === 'Promise' && runsAtOnce(func));
  };
  return code
    .within(statement)
    .some(
      (node) => /^(startTimer|render|hydrate(Root)?)$/.test(calleeOf(node)) && runsAtOnce(node),
    );
}

/** The steps of a statement that is a call of `step`, or a loop of one over a written list. */
function stepsIn(code: Code, statement: Node): { steps: ScriptStep[]; setUp?: string } | undefined {
  const { type, left, right, body } = statement;
  if (type !== 'ForOfStatement') {
    const step = stepIn(code, statement);
    return step && { steps: [step] };
  }
  const [only, ...others] = (body as Node).body ? statementsOf(body as Node) : [body as Node];
  const step = only && others.length === 0 && stepIn(code, only);
  const values = right?.elements ?? [];
  const isList = values.length > 0 && values.every((each) => each && !each.argument);
  const name = `play${loopNumber(statement)}`;
  if (!step || !isList || step.wait !== SETTLE) return undefined;
  return {
    setUp: `function ${name}(${code.textOf(left?.declarations?.[0])}) {\n${step.action}\n}`,
    steps: values.map((value) => ({ ...step, action: `${name}(${code.textOf(value)});` })),
  };
}

/** Nothing for the first loop among its siblings, and 2 for the second. */
function loopNumber(loop: Node): string {
  const index = statementsOf(loop.parent)
    .filter(({ type }) => type === loop.type)
    .indexOf(loop);
  return index === 0 ? '' : `${index + 1}`;
}

function stepIn(code: Code, { expression }: Node): ScriptStep | undefined {
  const [action, options] = expression?.arguments ?? [];
  if (expression?.callee?.name !== 'step' || !action) return undefined;
  if (options && !options.properties?.every(({ key }) => key)) return undefined;
  const option = (name: string): string =>
    code.textOf(options?.properties?.find(({ key }) => key?.name === name)?.value as Node);
  const tasks = option('tasks');
  return {
    action: actionOf(code, action),
    wait: tasks ? `await runTasks(${tasks});` : SETTLE,
    isRest: !!option('shows'),
  };
}

function actionOf(code: Code, action: Node): string {
  const body = action.body as Node;
  if (!isFunction(action) || action.async || action.params?.length || returnsEarly(code, action))
    return `(${code.textOf(action)})();`;
  if (body.type !== 'BlockStatement') return `${code.textOf(body)};`;
  const declares = statementsOf(body).some(({ type }) => type.endsWith('Declaration'));
  return declares ? code.textOf(body) : code.textOf(body).slice(1, -1).trim();
}
