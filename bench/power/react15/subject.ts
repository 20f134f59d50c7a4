/** React 15.7.0's modules under study. A line and a column are those of the file in its `lib` folder. */
import { type Origin, placesIn, type Subject, words } from '../subject.ts';
import { OUT_OF_REACH } from './out-of-reach.ts';

const AREAS: Record<string, string> = {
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
  'server and reuse': `ReactServerRendering ReactServerRenderingTransaction ReactServerUpdateQueue
    ReactMarkupChecksum adler32 escapeTextContentForBrowser quoteAttributeValueForBrowser
    ReactDOMComponentTree`,
};

const AREA_OF = new Map(
  Object.entries(AREAS).flatMap(([area, names]) => words(names).map((name) => [name, area])),
);

function locate({ file }: Origin): ReturnType<Subject['locate']> {
  const [, library, name = ''] = /(react|react-dom)\/lib\/(\w+)\.js$/.exec(file) ?? [];
  const area = AREA_OF.get(name);
  return area ? { module: `${library}/${name}`, area } : undefined;
}

const PLACES = placesIn(OUT_OF_REACH);

export const REACT_15: Subject = {
  name: 'react15',
  isMinified: false,
  locate,
  areas: Object.keys(AREAS),
  isOutOfReach: ({ module, line }) => PLACES.has(`${module.split('/')[1]}:${line}`),
  setsUpOnce:
    /EventEmitter|EventListener|SimpleEventPlugin|SyntheticEvent|ReactUpdates|Transaction|BatchingStrategy/,
};
