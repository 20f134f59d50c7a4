/** The concurrent paths of React 19.3.1. A line and a column are those of `react-dom-client.production.js`. */
import { type Origin, type Subject, words } from '../subject.ts';

/** Left out: hydration, forms, view transitions, and the functions that React 16 has much the same. */
const AREAS: Record<string, string> = {
  lanes: `getNextLanes getEntangledLanes markRootFinished markRootSuspended markSpawnedDeferredLane
    markRootEntangled requestUpdateLane requestDeferredLane requestTransitionLane scheduleUpdateOnFiber
    ensureRootIsScheduled flushSyncWorkAcrossRoots_impl processRootScheduleInMicrotask
    scheduleTaskForRootDuringMicrotask performWorkOnRootViaSchedulerTask performSyncWorkOnRoot`,
  'work loop': `performWorkOnRoot prepareFreshStack resetWorkInProgressStack renderRootSync
    renderRootConcurrent replaySuspendedUnitOfWork throwAndUnwindWorkLoop unwindUnitOfWork
    unwindInterruptedWork resetHooksOnUnwind`,
  'update queues': `finishQueueingConcurrentUpdates enqueueUpdate$1 markUpdateLaneFromFiberToRoot
    updateReducerImpl processUpdateQueue entangleTransitions entangleTransitionUpdate`,
  'transitions and actions': `startTransition entangleAsyncAction pingEngtangledActionScope
    chainThenableValue dispatchOptimisticSetState updateOptimisticImpl dispatchActionState
    runActionStateAction handleActionReturnValue onActionSuccess updateActionStateImpl
    mountDeferredValueImpl updateDeferredValueImpl`,
  'stores and context': `updateSyncExternalStore pushStoreConsistencyCheck updateStoreInstance
    subscribeToStore checkIfSnapshotChanged forceStoreRerender isRenderConsistentWithExternalStores
    propagateContextChanges propagateParentContextChanges checkIfContextChanged`,
  Suspense: `trackUsedThenable useThenable handleThrow throwException updateSuspenseComponent
    renderDidSuspendDelayIfPossible attachPingListener pingSuspendedRoot retryTimedOutBoundary
    resolveRetryWakeable attachSuspenseRetryListeners getRemainingWorkInPrimaryTree`,
  Activity: `updateOffscreenComponent deferHiddenOffscreenComponent pushHiddenContext popHiddenContext
    hideOrUnhideAllChildrenOnFiber recursivelyTraverseDisappearLayoutEffects
    recursivelyTraverseReappearLayoutEffects recursivelyTraverseReconnectPassiveEffects
    recursivelyTraverseDisconnectPassiveEffects`,
};

const AREA_OF = new Map(
  Object.entries(AREAS).flatMap(([area, names]) => words(names).map((name) => [name, area])),
);

function locate({ file, path }: Origin): ReturnType<Subject['locate']> {
  if (!file.endsWith('react-dom-client.production.js')) return undefined;
  const [module = ''] = path.flatMap((node) =>
    node.type === 'FunctionDeclaration' ? (node.id?.name ?? []) : [],
  );
  const area = AREA_OF.get(module);
  return area ? { module, area } : undefined;
}

export const REACT_19: Subject = {
  name: 'react19',
  isMinified: true,
  meetsWorlds: true,
  locate,
  areas: Object.keys(AREAS),
  isOutOfReach: () => false,
};
