/** The components of a case, and how to add a statement to one. */
import {
  type Code,
  calleeOf,
  type Edit,
  enclosing,
  insert,
  isFunction,
  type Node,
  nameOf,
  statementsOf,
} from '../../../reports/repro/syntax.ts';

/** A class, or the object that is given to `createClass`. */
export class ClassComponent {
  readonly name: string;
  private readonly code: Code;
  private readonly body: Node;

  constructor(code: Code, body: Node) {
    this.code = code;
    this.body = body;
    this.name = nameOf(enclosing(body, ({ id }) => !!id)?.id);
  }

  private get members(): Node[] {
    return this.body.properties ?? statementsOf(this.body);
  }

  member(name: string): Node | undefined {
    return this.members.find(({ key }) => nameOf(key) === name);
  }

  method(name: string): Node | undefined {
    const member = this.member(name);
    return [member, member?.value as Node].find(isFunction);
  }

  /** The names of those of its methods that a library calls on an instance. */
  get lifecycle(): string[] {
    const names = this.members.filter((each) => !each.static).map(({ key }) => nameOf(key));
    return names.filter((name) => /^(render$|(UNSAFE_)?component|should|getSnapshot)/.test(name));
  }

  /** Makes `statement` the first thing that a method does. One that the class lacks is added. */
  prepend(name: string, statement: string, parameters = ''): Edit[] {
    const method = this.method(name);
    if (method) return this.code.prepend(method, statement);
    const comma = this.body.properties ? ',' : '';
    return [insert(this.body.start + 1, `\n${name}(${parameters}) {\n${statement}\n}${comma}`)];
  }
}

export function classesIn(code: Code): ClassComponent[] {
  const isBody = ({ type, parent }: Node): boolean =>
    type === 'ClassBody' || (type === 'ObjectExpression' && calleeOf(parent) === 'createClass');
  return code.nodes
    .filter(isBody)
    .map((body) => new ClassComponent(code, body))
    .filter((each) => each.method('render'));
}

/** Functions with a capital to their name, be it their own or that of their variable. */
export function functionComponentsIn(code: Code): Node[] {
  const nameFor = ({ id, parent }: Node): string => nameOf(id ?? parent.id ?? parent.parent.id);
  return code.nodes.filter((node) => isFunction(node) && !node.key && /^[A-Z]/.test(nameFor(node)));
}
