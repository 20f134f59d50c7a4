/** The one printer. What it prints is what runs, and what is saved. */

import type { MarkJsx } from '../program.ts';
import { withHelpers } from './helpers.ts';
import { type PrintTerm, printComponent } from './print-component.ts';
import { HOLE, isBlock, part, type Term } from './term.ts';

const TOOLS = ['React', 'ReactDOM', 'container', 'log', 'watch', 'step'];
const TOOL_USAGE = TOOLS.map((tool) => new RegExp(`\\b${tool}\\b`));

export function printScenario(scenario: Term, markJsx: MarkJsx = (code) => code): string {
  const printer = new Printer(markJsx);
  // Components render only those after them, so in reverse each is defined before its use.
  const components = part(scenario, 0)
    .parts.map((each) => printer.component(each))
    .reverse();
  const steps = part(scenario, 1).parts.map((step) => `step(() => ${printer.arrowBody(step)});`);
  const code = [...printer.counterDeclarations(), ...components, ...steps].join('\n');
  const body = withHelpers(code).replaceAll('this?.', 'this.').replaceAll('{  }', '{}');
  // JSX needs `React` even where the word does not appear.
  const tools = TOOLS.filter((tool, index) => tool === 'React' || TOOL_USAGE[index]?.test(body));
  return `export default function ({ ${tools.join(', ')} }) {\n${body}\n}\n`;
}

/** Whether a statement can stand without braces as the body of an arrow function. */
const isExpression = (code: string): boolean =>
  /^(?!if |for |try |throw |return |const )[^\n]*;$/.test(code);

class Printer {
  private readonly names = new Map<number, string>();
  private readonly counts = new Map<string, number>();
  private readonly counters: string[] = [];
  private readonly markJsx: MarkJsx;
  private isInComponent = false;

  constructor(markJsx: MarkJsx) {
    this.markJsx = markJsx;
  }

  component(component: Term): string {
    this.isInComponent = true;
    const code = printComponent(component, this.print);
    this.isInComponent = false;
    return code;
  }

  counterDeclarations(): string[] {
    return this.counters.map((name) => `let ${name} = 0;`);
  }

  arrowBody(statements: Term): string {
    const code = this.print(statements);
    return isExpression(code) ? code.slice(0, -1) : `{ ${code} }`;
  }

  private readonly print: PrintTerm = (term) => {
    const { text } = term;
    switch (term.sort) {
      case 'element':
        return this.markJsx(this.element(term));
      case 'prop':
        return this.prop(term);
      case 'list':
        return this.list(term);
      case 'counter':
        return this.name(term);
      case 'tag':
        return `'${this.name(term)}'`;
      case 'label':
        return this.placed(this.name(term));
      case 'id':
        return this.placed(text);
      case 'instance':
        return text.includes('.') ? `at['${text}']` : `at.${text}`;
      case 'node':
        return `'${text}'`;
      case 'method':
        return `${text} { ${this.print(part(term, 0))}${term.parts[1] ? ` return ${this.print(part(term, 1))};` : ''} }`;
      default:
        return this.template(term);
    }
  };

  private placed(name: string): string {
    return this.isInComponent ? `\`\${this.props.id}.${name}\`` : `'${name}'`;
  }

  private template({ text, parts }: Term): string {
    if (parts.length === 0) return text;
    const pieces = text.split(HOLE);
    let code = pieces[0] as string;
    parts.forEach((each, index) => {
      code += isBlock(each) && code.endsWith('=> ') ? this.arrowBody(each) : this.print(each);
      code += pieces[index + 1];
    });
    return code;
  }

  private element({ text, parts: [props, children] }: Term): string {
    const open = `<${text}${this.print(props as Term)}`;
    return children?.parts.length
      ? `${open}>${this.children(children.parts)}</${text}>`
      : `${open} />`;
  }

  private prop(prop: Term): string {
    const value = this.print(part(prop, 0));
    if (prop.text === '...') return `{...(${value})}`;
    return /^'[\w .-]*'$/.test(value)
      ? `${prop.text}="${value.slice(1, -1)}"`
      : `${prop.text}={${value}}`;
  }

  private list({ text: style, parts }: Term): string {
    if (style === 'children' || style === 'content') return this.children(parts);
    const items = parts.map(this.print).filter(Boolean);
    if (style === 'props') return items.map((item) => ` ${item}`).join('');
    if (style === 'rest') return items.map((item) => `, ${item}`).join('');
    return items.join(style === 'lines' ? '\n' : style === 'letters' ? '' : ', ');
  }

  private children(parts: Term[]): string {
    const code = parts
      .map((each) => (each.sort === 'element' ? this.element(each) : `{${this.print(each)}}`))
      .join('');
    // Bare text only where it stands alone: JSX would join two neighbours into one child.
    return parts.length === 1 ? code.replace(/^\{'(\w+)'\}$/, '$1') : code;
  }

  private name({ sort, text: prefix, origin }: Term): string {
    let name = this.names.get(origin);
    if (!name) {
      const count = (this.counts.get(prefix) ?? 0) + 1;
      this.counts.set(prefix, count);
      name = prefix + count;
      this.names.set(origin, name);
      if (sort === 'counter') this.counters.push(name);
    }
    return name;
  }
}
