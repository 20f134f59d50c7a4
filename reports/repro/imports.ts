/** A case gets all of a library as `React` and as `ReactDOM`. Printed code imports it as its users do. */
import { Code, type Edit, type Node, nameOf, quoted, replace } from './syntax.ts';

export interface Module {
  specifier: string;
  /** What it exports. */
  names: string[];
  /** The export that holds them, such as `default`, if they are not exports themselves. */
  holder?: string;
}

export interface Library {
  /** Its name and its version. */
  title: string;
  /** The first has `createElement` or `h`. Of two that have a name, the earlier counts. */
  modules: Module[];
  /** What a compiler adds `/jsx-runtime` to. */
  jsxImportSource: string;
  /** Its `render` only mounts. */
  throughState?: boolean;
}

export const exportsName = ({ modules }: Library, name: string): boolean =>
  modules.some(({ names }) => names.includes(name));

const isLibrary = (node: Node | undefined): boolean => /^React(DOM)?$/.test(nameOf(node));

const membersIn = (code: Code): Node[] =>
  code.nodes.filter(({ object, computed }) => isLibrary(object) && !computed);

/** For each name that a case may use and the library lacks: the code that stands in for it. */
function substitutesFor(library: Library): Record<string, string> {
  const has = (name: string): boolean => exportsName(library, name);
  const substitutes: Record<string, string> = {};
  if (!has('createElement')) substitutes.createElement = 'React.h';
  if (!has('hydrate')) substitutes.hydrate = has('render') ? 'ReactDOM.render' : 'hydrateInto';
  if (!has('render')) substitutes.render = 'renderRoot';
  if (!has('unmountComponentAtNode'))
    substitutes.unmountComponentAtNode = has('render')
      ? '((node) => ReactDOM.render(null, node))'
      : 'unmountRoot';
  if (library.throughState)
    Object.assign(substitutes, { render: 'renderThroughState', mount: 'ReactDOM.render' });
  return substitutes;
}

export function withSubstitutes(text: string, library: Library): string {
  const [code, substitutes] = [new Code(text), substitutesFor(library)];
  const edits = membersIn(code).flatMap((member) => {
    const name = nameOf(member.property);
    return Object.hasOwn(substitutes, name) ? [replace(member, substitutes[name] as string)] : [];
  });
  return code.edited(edits);
}

/** Code that passes `React` on, or takes it apart, needs one object with everything in it. */
export function needsWholeObject(text: string): boolean {
  const isWhole = (node: Node): boolean =>
    isLibrary(node) && (node.parent.object !== node || !!node.parent.computed);
  return new Code(text).variables().some(isWhole);
}

function importOf({ specifier, holder }: Module, binding: string): string {
  const clause = { '': `* as ${binding}`, default: binding }[holder ?? ''];
  return `import ${clause ?? `{ ${holder} as ${binding} }`} from ${quoted(specifier)};`;
}

/** The imports, and the declarations of `React` and `ReactDOM` as that one object. */
export function wholeObject(library: Library): { imports: string[]; declarations: string } {
  const { modules } = library;
  const parts = modules.map((_, index) => `part${index + 1}`);
  const substitutes = Object.entries(substitutesFor(library)).map(
    ([name, code]) => `${name}: (...values) => ${code}(...values)`,
  );
  const spread = parts.toReversed().map((part) => `...${part}`);
  return {
    imports: modules.map((module, index) => importOf(module, parts[index] as string)),
    declarations: `const exported = { ${spread.join(', ')} };
const React = { ...exported, ${substitutes.join(', ').replace(/\bReact(DOM)?\./g, 'exported.')} };
const ReactDOM = React;`,
  };
}

/** Takes each `React.name` and `ReactDOM.name` from the module that has that name. */
export function linked(text: string, library: Library): { imports: string[]; text: string } {
  const [code, [main, ...others]] = [new Code(text), library.modules as [Module, ...Module[]]];
  const taken = code.variableNames();
  const dom = others.find(({ specifier }) => specifier.endsWith('-dom'));
  const named = new Map(others.map((module) => [module, new Set<string>()]));
  const edits = membersIn(code).map((member): Edit => {
    const name = nameOf(member.property);
    const owner = library.modules.find(({ names }) => names.includes(name)) ?? main;
    if (owner === main) return replace(member, `React.${name}`);
    const local = taken.has(name) ? `${name}OfLibrary` : name;
    named.get(owner)?.add(local === name ? name : `${name} as ${local}`);
    return replace(member, owner === dom ? `ReactDOM.${name}` : local);
  });
  const imports = [...named].flatMap(([module, names]) => {
    if (names.size === 0) return [];
    if (module === dom) return importOf(module, 'ReactDOM');
    return `import { ${[...names].sort().join(', ')} } from ${quoted(module.specifier)};`;
  });
  return { imports: [importOf(main, 'React'), ...imports], text: code.edited(edits) };
}

/** They make the JSX mean this library's elements, whatever the project's own settings are. */
export function jsxPragmas(source: string, library: Library): string {
  const factory = exportsName(library, 'createElement') ? 'createElement' : 'h';
  const pragmas = /@jsxRuntime automatic/.test(source)
    ? ['@jsxRuntime automatic', `@jsxImportSource ${library.jsxImportSource}`]
    : ['@jsxRuntime classic', `@jsx React.${factory}`];
  if (source.includes('<>') && pragmas[0] === '@jsxRuntime classic')
    pragmas.push('@jsxFrag React.Fragment');
  return pragmas.map((pragma) => `/** ${pragma} */`).join('\n');
}
