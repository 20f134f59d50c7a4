/**
 * Branches that no program reaches in a current browser, by the line on which they start.
 * Model-labelled. A listed branch that some scenario does take is counted as reachable all the same.
 */
export const OUT_OF_REACH: Record<string, string> = {
  'a browser of 2016 or before, or no DOM at all': `
    SyntheticEvent:36,92,113,128 ChangeEventPlugin:54,56,59,76,81,87,111,126,130,138,148,162,171,194,276,282,298
    EnterLeaveEventPlugin:46,53,54 CSSPropertyOperations:27,32,36,197,198 inputValueTracking:61
    ReactBrowserEventEmitter:241,251,258,291,313 ReactEventListener:74,83,131
    ReactInputSelection:89 ReactDOMTextarea:144`,
  'used only by the test utilities, other renderers, profiling or development builds': `
    KeyEscapeUtils:38 EventPluginUtils:43,47,50,80,119,146,162,181,198,204,207,210
    EventPluginHub:48,249,262,266 EventPropagators:62,91,101,109 ReactUpdates:138,150
    inputValueTracking:41 ChangeEventPlugin:98,240 ReactBrowserEventEmitter:281
    ReactCompositeComponent:532 instantiateReactComponent:45,78 ReactDOMTreeTraversal:59,75
    ReactMount:95,105 DOMPropertyOperations:56`,
  "a guard against a state that React's own code rules out": `
    traverseAllChildren:120 EventPluginUtils:78 EventPluginHub:234,254 EventPropagators:54,76
    CallbackQueue:14,70 Transaction:130,173,175,194,206 ReactUpdates:30,111,220,225,226,227
    inputValueTracking:33,92 DOMPropertyOperations:212 ReactBrowserEventEmitter:197
    ReactCompositeComponent:581 instantiateReactComponent:93 ReactChildReconciler:62,94
    flattenChildren:35 ReactMultiChild:258,278,309 ReactDOMComponent:134,459 ReactDOMTreeTraversal:20,21
    ReactEventListener:108,125 ReactInputSelection:101 SimpleEventPlugin:193 ReactMount:146,465
    ReactDOMComponentTree:160 ReactServerUpdateQueue:12 DOMPropertyOperations:87 ReactDOMComponent:593`,
  'needs an enumerable member on Object.prototype': `
    EventPluginHub:186 SyntheticEvent:74 CSSPropertyOperations:179 ReactChildReconciler:100,142
    ReactMultiChild:228,322,346 ReactDOMComponent:272,580,809 ReactDOMComponentTree:84
    CSSPropertyOperations:142`,
};
