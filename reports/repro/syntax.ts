/** Finds things in a program's text, and edits it in place, so that the rest stays as it was written. */
import { parsers } from 'prettier/plugins/babel';

/** A node of Babel's syntax tree, with those of its fields that are read here. */
export interface Node {
  type: string;
  start: number;
  end: number;
  parent: Node;
  name?: string | Node;
  value?: unknown;
  body?: Node | Node[];
  async?: boolean;
  computed?: boolean;
  shorthand?: boolean;
  static?: boolean;
  argument?: Node;
  arguments?: Node[];
  callee?: Node;
  declaration?: Node;
  declarations?: Node[];
  elements?: Node[];
  expression?: Node;
  id?: Node;
  imported?: Node;
  init?: Node;
  key?: Node;
  left?: Node;
  object?: Node;
  params?: Node[];
  properties?: Node[];
  property?: Node;
  right?: Node;
  source?: Node;
  specifiers?: Node[];
}

export type Edit = [start: number, end: number, text: string];

const isNode = (value: unknown): value is Node => typeof Object(value).type === 'string';

export class Code {
  readonly text: string;
  /** In the order of the text, the outer before the inner. */
  readonly nodes: Node[] = [];
  readonly statements: Node[];

  constructor(text: string) {
    const { program } = parsers.babel.parse(text, {} as never) as { program: Node };
    this.text = text;
    this.statements = statementsOf(program);
    this.collect(program);
  }

  private collect(node: Node): void {
    this.nodes.push(node);
    for (const [field, value] of Object.entries(node)) {
      if (field === 'parent' || /comments$/i.test(field)) continue;
      for (const child of [value].flat().filter(isNode)) {
        child.parent = node;
        this.collect(child);
      }
    }
  }

  textOf(node: Node | undefined): string {
    return node ? this.text.slice(node.start, node.end) : '';
  }

  within({ start, end }: Node): Node[] {
    return this.nodes.filter((node) => node.start >= start && node.end <= end);
  }

  /** Calls of a function or a method whose name matches. */
  calls(name: RegExp): Node[] {
    return this.nodes.filter((node) => node.arguments && name.test(calleeOf(node)));
  }

  /** Where a variable is declared or used. */
  variables(): Node[] {
    return this.nodes.filter(isVariable);
  }

  variableNames(): Set<string> {
    return new Set(this.variables().map(nameOf));
  }

  /** The names that it uses and nowhere declares. */
  freeNames(): string[] {
    const declared = this.variables().filter(isDeclared).map(nameOf);
    return [...this.variableNames()].filter((name) => !declared.includes(name));
  }

  /** The function that an expression is, or that it names. */
  functionOf(node: Node | undefined): Node | undefined {
    if (node?.type !== 'Identifier') return isFunction(node) ? node : undefined;
    const declared = this.nodes.find(({ id }) => id?.name === node.name);
    return [declared, declared?.init].find(isFunction);
  }

  /** Makes `statement` the first thing that a function does. */
  prepend({ body, start, end }: Node, statement: string): Edit[] {
    const { type, start: from } = body as Node;
    const ending = this.text[from + 1] === '\n' ? '' : '\n';
    if (type === 'BlockStatement') return [insert(from + 1, `\n${statement}${ending}`)];
    const arrow = Math.max(start, this.text.lastIndexOf('=>', from)) + 2;
    const at = arrow + this.text.slice(arrow).search(/\S/);
    return [insert(at, `{\n${statement}\nreturn `), insert(end, '; }')];
  }

  /** The name of a function's parameter. If it has none there, the edits give it one. */
  parameter(func: Node, index: number, name: string): { name: string; edits: Edit[] } {
    const { params = [] } = func;
    const own = params[index];
    if (own?.type === 'Identifier') return { name: nameOf(own), edits: [] };
    if (own || params.length < index) return { name: `arguments[${index}]`, edits: [] };
    const last = params.at(-1);
    const at = last?.end ?? this.text.indexOf('(', func.key?.end ?? func.start) + 1;
    return { name, edits: [insert(at, last ? `, ${name}` : name)] };
  }

  /** An edit that lies inside a replaced part is dropped with it. */
  edited(edits: Edit[]): string {
    let [result, position] = ['', 0];
    for (const [start, end, text] of edits.toSorted(([a], [b]) => a - b)) {
      if (start < position) continue;
      result += this.text.slice(position, start) + text;
      position = end;
    }
    return result + this.text.slice(position);
  }
}

export const insert = (at: number, text: string): Edit => [at, at, text];

export const replace = ({ start, end }: Node, text: string): Edit => [start, end, text];

export const wrap = ({ start, end }: Node, before: string, after: string): Edit[] => [
  insert(start, before),
  insert(end, after),
];

export const nameOf = (node: Node | undefined): string =>
  typeof node?.name === 'string' ? node.name : '';

export const calleeOf = ({ callee }: Node): string => nameOf(callee?.property ?? callee);

export const isFunction = (node: Node | undefined): node is Node => !!node?.params;

export const statementsOf = ({ body }: Node): Node[] => (Array.isArray(body) ? body : []);

export function enclosing(node: Node, fits: (node: Node) => boolean): Node | undefined {
  const { parent } = node;
  return !parent || fits(parent) ? parent : enclosing(parent, fits);
}

function isVariable(node: Node): boolean {
  const { type, parent } = node;
  if (type === 'JSXIdentifier')
    return parent.object === node || (/Element$/.test(parent.type) && /^[A-Z]/.test(nameOf(node)));
  if (type !== 'Identifier' || parent.imported === node) return false;
  return !!parent.computed || (parent.property !== node && parent.key !== node);
}

/** By `const`, `function` or `class`. A parameter does not count, since the name may be used outside too. */
const isDeclared = (node: Node): boolean => node.parent.id === node;

/** A string as code. Nothing in it can end the string, or a `<script>` that the code is pasted into. */
export function quoted(text: string): string {
  const inner = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'");
  return `'${inner.replace(/<\/(?=script)/gi, '<\\/')}'`;
}
