/**
 * Surviving mutants that no program can tell from React, if it keeps to the public API and leaves
 * React's nodes alone. Model-labelled. A survivor that is not listed counts as a gap.
 */
export const UNOBSERVABLE: Record<string, string[]> = {
  'either order gives the same result': [
    'react/ReactElement:183:4 swap-statements',
    'react-dom/SyntheticEvent:161:4 swap-statements',
    'react-dom/SyntheticEvent:194:2 swap-statements',
    'react-dom/SyntheticEvent:199:2 swap-statements',
    'react-dom/Transaction:134:6 swap-statements',
    'react-dom/ReactUpdates:44:6 swap-statements',
    'react-dom/ReactUpdates:77:4 swap-statements',
    'react-dom/ReactUpdates:116:2 swap-statements',
    'react-dom/ReactUpdates:177:6 swap-statements',
    'react-dom/ReactUpdates:202:2 swap-statements',
    'react-dom/DOMChildrenOperations:103:6 swap-statements',
    'react-dom/ReactDOMSelect:99:4 swap-statements',
    'react-dom/ReactDOMTextarea:116:4 swap-statements',
    'react-dom/ReactDOMTextarea:122:6 swap-statements',
    'react-dom/ReactCompositeComponent:324:6 swap-statements',
    'react-dom/ReactCompositeComponent:433:4 swap-statements',
    'react-dom/ReactCompositeComponent:648:6 swap-statements',
    'react-dom/ReactCompositeComponent:658:4 swap-statements',
    'react-dom/ReactCompositeComponent:661:4 swap-statements',
    'react-dom/ReactMultiChild:276:6 swap-statements',
    'react-dom/ReactMultiChild:350:6 swap-statements',
    'react-dom/ReactUpdateQueue:220:4 swap-statements',
    'react-dom/ReactDOMComponent:165:2 swap-statements',
    'react-dom/ReactDOMComponent:406:4 swap-statements',
    'react-dom/ReactDOMEmptyComponent:22:2 swap-statements',
    'react-dom/ReactDOMEmptyComponent:28:4 swap-statements',
    'react-dom/ReactDOMTextComponent:39:2 swap-statements',
    'react-dom/ReactDOMTextComponent:46:2 swap-statements',
    'react-dom/ReactEventListener:47:4 swap-statements',
    'react-dom/SimpleEventPlugin:65:2 swap-statements',
    'react-dom/ReactMount:105:2 swap-statements',
  ],
  'it changes only memory use, a cache, or a field that is private to React': [
    'react/ReactElement:187:11 negate',
    'react/ReactElement:188:4 drop',
    'react/ReactElement:188:13 negate',
    'react/ReactChildren:91:2 drop',
    'react-dom/EventPluginUtils:108:2 drop',
    'react-dom/EventPluginHub:186:6 negate',
    'react-dom/CallbackQueue:76:6 drop',
    'react-dom/ReactDOMComponent:342:7 swap-arguments',
    'react-dom/ReactDOMComponent:971:12 drop',
    'react-dom/ReactDOMComponent:977:8 drop',
    'react-dom/ReactDOMComponent:994:4 swap-statements',
    'react-dom/ReactDOMTextComponent:80:4 swap-statements',
    'react-dom/ReactEventListener:147:6 drop',
  ],
  'it changes only the wording of an error': [
    'react/traverseAllChildren:142:281 negate',
    'react-dom/ReactCompositeComponent:874:4 drop',
    'react-dom/findDOMNode:50:2 negate',
  ],
  'the function is symmetric in those arguments': [
    'react-dom/ReactReconciler:116:22 swap-arguments',
    'react-dom/ReactCompositeComponent:750:8 swap-arguments',
    'react-dom/ReactChildReconciler:106:31 swap-arguments',
  ],
  'the value is assigned again before anything reads it, or undefined serves as well': [
    'react-dom/Transaction:172:8 drop',
    'react-dom/ReactCompositeComponent:128:4 drop',
    'react-dom/ReactCompositeComponent:140:4 drop',
    'react-dom/ReactCompositeComponent:150:4 drop',
    'react-dom/ReactDOMComponent:376:2 drop',
    'react-dom/ReactDOMComponent:379:2 drop',
    'react-dom/ReactDOMComponent:380:2 drop',
  ],
  'the check cannot fail': [
    'react-dom/Transaction:194:4 drop',
    'react-dom/ReactUpdates:189:2 swap-statements',
    'react-dom/ReactUpdates:189:2 drop',
  ],
  'other code does the same work, or there is none to do': [
    'react-dom/DOMChildrenOperations:217:10 drop',
    'react-dom/ReactDOMInput:216:8 drop',
    'react-dom/ReactDOMOption:96:6 drop',
    'react-dom/ReactCompositeComponent:325:6 drop',
    'react-dom/ReactDOMComponent:556:8 drop',
  ],
  'it matters only in a browser of 2016 or before': [
    'react-dom/ReactBrowserEventEmitter:291:4 negate',
  ],
};

export function whyUnobservable(id: string): string | undefined {
  return Object.keys(UNOBSERVABLE).find((reason) => UNOBSERVABLE[reason]?.includes(id));
}
