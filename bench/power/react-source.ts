/** React 15's bundle as a syntax tree, and the production code of the modules under study. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { type AnyNode, parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type { Bundle } from '../../impl/loader/bundle.ts';
import { loadImplementation } from '../../impl/loader/load.ts';

export const AREAS: Record<string, string> = {
  reconciler: `ReactCompositeComponent ReactReconciler ReactMount instantiateReactComponent
    shouldUpdateReactComponent findDOMNode getHostComponentFromComposite ReactElement`,
  'update queue': `ReactUpdates ReactUpdateQueue Transaction CallbackQueue ReactReconcileTransaction
    ReactDefaultBatchingStrategy`,
  children: `ReactMultiChild ReactChildReconciler flattenChildren traverseAllChildren KeyEscapeUtils
    ReactChildren DOMChildrenOperations`,
  refs: 'ReactRef ReactOwner',
  'DOM components': `ReactDOMComponent ReactDOMTextComponent ReactDOMEmptyComponent
    DOMPropertyOperations CSSPropertyOperations dangerousStyleValue`,
  forms: `ReactDOMInput ReactDOMSelect ReactDOMOption ReactDOMTextarea inputValueTracking
    ReactInputSelection`,
  events: `ReactEventListener ReactBrowserEventEmitter EventPluginHub EventPluginUtils EventPropagators
    ReactDOMTreeTraversal SimpleEventPlugin EnterLeaveEventPlugin ChangeEventPlugin SyntheticEvent`,
};

const MODULES = new Set(Object.values(AREAS).join(' ').split(/\s+/));

/** A node of the bundle, with its place in React's own `lib` folder. */
export interface Site {
  node: AnyNode;
  ancestors: AnyNode[];
  /** `react-dom/ReactMount` */
  module: string;
  line: number;
  column: number;
}

export interface ReactSource {
  bundle: Bundle;
  sites: Site[];
}

export async function loadReactSource(): Promise<ReactSource> {
  const bundle = await loadImplementation('react15');
  const map = new TraceMap(bundle.sourceMap);
  const sites: Site[] = [];
  fullAncestor(parse(bundle.code, { ecmaVersion: 2022, locations: true }), (node, _state, path) => {
    const { source, line, column } = originalPositionFor(
      map,
      node.loc?.start ?? { line: 1, column: 0 },
    );
    const [, library, name = ''] = /(react|react-dom)\/lib\/(\w+)\.js$/.exec(source ?? '') ?? [];
    const ancestors = path.slice(0, -1) as AnyNode[];
    if (MODULES.has(name) && line !== null && !isDevelopmentOnly(path as AnyNode[])) {
      sites.push({ node: node as AnyNode, ancestors, module: `${library}/${name}`, line, column });
    }
  });
  return { bundle, sites };
}

/** The bundler has replaced each test of `NODE_ENV` with its outcome, but left both branches. */
export function constantOutcome(test: AnyNode): boolean | undefined {
  if (test.type === 'Literal' && typeof test.value === 'boolean') return test.value;
  if (test.type !== 'LogicalExpression') return undefined;
  const decisive = test.operator === '||';
  return [test.left, test.right].some((side) => constantOutcome(side) === decisive)
    ? decisive
    : undefined;
}

function isDevelopmentOnly(path: AnyNode[]): boolean {
  return path.some((node, index) => {
    if (node.type !== 'IfStatement' && node.type !== 'ConditionalExpression') return false;
    const outcome = constantOutcome(node.test);
    return (
      outcome !== undefined && path[index + 1] !== (outcome ? node.consequent : node.alternate)
    );
  });
}

export const placeOf = ({ module, line }: Pick<Site, 'module' | 'line'>): string =>
  `${module}:${line}`;

export function excerpt({ code }: Bundle, { start, end }: AnyNode): string {
  return code.slice(start, end).replace(/\s+/g, ' ').slice(0, 90);
}
