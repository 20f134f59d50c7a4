/**
 * React 16.14.0's reconciler, in the production build, which is what the suite runs. That build is
 * minified, so its functions are given back their names in React's source. A line and a column are
 * those of `react-dom/cjs/react-dom.production.min.js`.
 */
import type { AnyNode } from 'acorn';
import { type Origin, placesIn, type Subject, words } from '../subject.ts';
import { OUT_OF_REACH } from './out-of-reach.ts';

/** Left out: the functions that only hydrate, concurrent mode, SuspenseList and the developer tools. */
const AREAS: Record<string, string> = {
  'work loop': `Ig=scheduleUpdateOnFiber xj=markUpdateTimeFromFiberToRoot Z=ensureRootIsScheduled
    yj=performSyncWorkOnRoot Mj=batchedUpdates Nj=unbatchedUpdates Ej=prepareFreshStack Kj=workLoopSync
    Qj=performUnitOfWork Pj=completeUnitOfWork eg=scheduleSyncCallback gg=flushSyncCallbackQueue
    fg=flushSyncCallbackQueueImpl Sg=createWorkInProgress Ug=createFiberFromTypeAndProps
    Vg=createFiberFromPortal bk=updateContainer ck=getPublicRootInstance
    ik=legacyRenderSubtreeIntoContainer`,
  'begin and complete': `Rj=beginWork R=reconcileChildren Zh=updateForwardRef ai=updateMemoComponent
    ci=updateSimpleMemoComponent ei=markRef di=updateFunctionComponent $h=bailoutOnAlreadyFinishedWork
    hi=pushHostRootContext ig=resolveDefaultProps Xj=resolveLazyComponentTag si=completeWork
    ni=appendAllChildren qi=updateHostText dh=pushHostContainer eh=popHostContainer fh=pushHostContext
    gh=popHostContext`,
  children: 'Rg=ChildReconciler Pg=coerceRef Qg=throwOnInvalidObjectType',
  classes: `fi=updateClassComponent gi=finishClassComponent Fg=applyDerivedStateFromProps
    Jg=classComponentUpdater Kg=checkShouldComponentUpdate Lg=constructClassInstance
    Mg=callComponentWillReceiveProps Ng=mountClassInstance vg=cloneUpdateQueue xg=enqueueUpdate
    yg=enqueueCapturedUpdate zg=processUpdateQueue Cg=commitUpdateQueue`,
  hooks: `oh=renderWithHooks nh=areHookInputsEqual th=mountWorkInProgressHook uh=updateWorkInProgressHook
    vh=basicStateReducer wh=updateReducer xh=rerenderReducer yh=mountState Ah=pushEffect Bh=updateRef
    Ch=mountEffectImpl Dh=updateEffectImpl Eh=mountEffect Fh=updateEffect Gh=updateLayoutEffect
    Hh=imperativeHandleEffect Ih=updateImperativeHandle Kh=mountCallback Lh=updateCallback Mh=updateMemo
    zh=dispatchAction ph=HooksDispatcherOnMount`,
  context: `Cf=getMaskedContext Df=popContext Ef=pushTopLevelContextObject Ff=processChildContext
    Gf=pushContextProvider Hf=invalidateContextProvider og=popProvider pg=scheduleWorkOnParentPath
    qg=prepareToReadContext sg=readContext`,
  commit: `Sj=commitRootImpl Tj=commitBeforeMutationEffects Gi=commitBeforeMutationLifeCycles
    Hi=commitHookEffectListUnmount Ii=commitHookEffectListMount Ji=commitLifeCycles Ki=commitUnmount
    Di=safelyCallComponentWillUnmount Fi=safelyDetachRef Ni=detachFiber Pi=commitPlacement
    Qi=insertOrAppendPlacementNodeIntoContainer Ri=insertOrAppendPlacementNode Mi=unmountHostComponents
    Si=commitWork Dj=flushPassiveEffects Vj=flushPassiveEffectsImpl`,
  'errors and Suspense': `Hj=handleError zi=unwindWork Xi=createRootErrorUpdate $i=createClassErrorUpdate
    Ei=captureCommitPhaseError Wj=captureCommitPhaseErrorOnRoot ji=updateSuspenseComponent
    Ui=attachSuspenseRetryListeners Vi=resolveRetryThenable`,
};

/** The minifier has put parts of the DOM renderer inside those functions. Each is `line:column`. */
const INLINED_DOM: [from: string, to: string][] = [
  // Creating an element, and its first props
  ['199:67', '199:403'],
  ['199:447', '202:313'],
  // Later props
  ['222:248', '223:276'],
  // The selection, saved and restored
  ['250:254', '252:74'],
  ['253:186', '255:160'],
];

const FUNCTIONS = new Map(
  Object.entries(AREAS).flatMap(([area, names]) =>
    words(names).map((pair) => {
      const [minified, module = ''] = pair.split('=');
      return [minified, { module, area }];
    }),
  ),
);

const ordinal = (line: number, column: number): number => line * 1000 + column;
const ordinalOf = (place: string): number =>
  ordinal(...(place.split(':').map(Number) as [number, number]));

function declaredName(node: AnyNode): string | undefined {
  if (node.type === 'FunctionDeclaration') return node.id?.name;
  if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') return node.id.name;
  if (node.type === 'AssignmentExpression' && node.left.type === 'Identifier')
    return node.left.name;
  return undefined;
}

function locate({ file, line, column, path }: Origin): ReturnType<Subject['locate']> {
  if (!file.endsWith('react-dom.production.min.js')) return undefined;
  const at = ordinal(line, column);
  if (INLINED_DOM.some(([from, to]) => ordinalOf(from) <= at && at < ordinalOf(to)))
    return undefined;
  // The first name is that of the bundler's wrapper around the file.
  const [, name] = path.flatMap((node) => declaredName(node) ?? []);
  return FUNCTIONS.get(name);
}

const PLACES = placesIn(OUT_OF_REACH);

export const REACT_16: Subject = {
  name: 'react16',
  isMinified: true,
  locate,
  areas: Object.keys(AREAS),
  isOutOfReach: ({ module, line, column }) => PLACES.has(`${module}:${line}:${column}`),
};
