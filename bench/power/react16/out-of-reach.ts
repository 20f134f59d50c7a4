/**
 * Branches that no program reaches through React 16.14's exports, by where they start.
 * Model-labelled. A listed branch that some scenario does take is counted as reachable all the same.
 */
export const OUT_OF_REACH: Record<string, string> = {
  'hydration inside Suspense, which this build has switched off': `
    commitLifeCycles:213:246 handleError:243:137`,
  'concurrent mode, in which updates have priorities and a render can be abandoned': `
    processUpdateQueue:128:355,129:47,130:218 updateReducer:156:308,157:43,157:307
    updateSuspenseComponent:184:366,186:95 completeWork:204:63 unwindWork:208:294
    scheduleUpdateOnFiber:230:161,230:185 markUpdateTimeFromFiberToRoot:231:428
    ensureRootIsScheduled:233:292,233:422,233:475,234:60 performSyncWorkOnRoot:239:126
    prepareFreshStack:241:95,241:188,241:255,241:283,241:302,241:321,241:340,241:359
    handleError:242:365,243:336,244:49,244:93,244:153,244:140 completeUnitOfWork:247:90
    commitRootImpl:249:388,249:481,250:27,250:99 beginWork:260:199,260:206,260:215,265:88,265:95,265:105`,
  'an experiment that is not exported, such as SuspenseList, or the developer tools': `
    HooksDispatcherOnMount:166:385,167:46 updateSuspenseComponent:184:109 completeWork:204:358
    unwindWork:208:333 commitLifeCycles:213:294 commitUnmount:214:43 commitWork:225:221
    insertOrAppendPlacementNodeIntoContainer:218:67 insertOrAppendPlacementNode:219:67
    commitRootImpl:256:219 beginWork:261:123,269:20 createFiberFromTypeAndProps:274:168,274:372,275:109`,
  'a browser of 2016 or before': 'commitWork:224:173',
  "a guard against a state that React's own code rules out": `
    pushTopLevelContextObject:119:61 invalidateContextProvider:120:43 processUpdateQueue:128:305
    commitUpdateQueue:131:106 coerceRef:138:108,138:171 ChildReconciler:140:31,145:473
    pushEffect:159:403 bailoutOnAlreadyFinishedWork:190:167 appendAllChildren:191:177
    completeWork:196:483,202:470,202:489 unwindWork:208:175 commitBeforeMutationLifeCycles:210:62,210:312
    commitHookEffectListUnmount:211:57,211:62 commitHookEffectListMount:211:240,211:245
    commitLifeCycles:212:372,213:112,213:127 commitPlacement:216:236 unmountHostComponents:220:83
    commitWork:222:124,223:312,223:459,224:30 createClassErrorUpdate:227:399
    performSyncWorkOnRoot:239:79,239:286 commitRootImpl:249:61,249:141,249:217,252:112,253:126,255:440
    flushPassiveEffectsImpl:257:94,257:139,257:332 beginWork:264:51 updateContainer:280:345`,
};
