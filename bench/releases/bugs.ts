/** Bugs that libraries shipped. Each has a case in `cases/`, under its name. */

/** In a file of the release, the one place that reads `from` is changed to `to`. */
export type Edit = [file: string, from: string, to: string];

export interface Bug {
  name: string;
  /** An entry of this folder's `package.json`. */
  release: string;
  /** Takes the fix out of the release that brought it. */
  undo?: Edit[];
  /** Instead, where the release still has the bug: takes it out. */
  fix?: Edit[];
  /** Adds the server renderer. Preact's knows only Preact's built files, so those are what is edited. */
  withServer?: boolean;
}

const REACT_19 = 'cjs/react-dom-client.production.js';

export const BUGS: Bug[] = [
  {
    name: 'preact-2988',
    release: 'preact-10.5.13',
    undo: [['src/diff/index.js', 'if (vnode) vnode._parent = newVNode;', '']],
  },
  {
    name: 'preact-3674',
    release: 'preact-10.10.4',
    undo: [
      [
        'hooks/src/index.js',
        'if (hookItem._nextValue) {\n\t\t\t\t\t\tconst',
        'if (!shouldUpdate && hookItem._nextValue) { const',
      ],
    ],
  },
  {
    name: 'preact-2510',
    release: 'preact-10.12.1',
    undo: [['src/create-context.js', 'c._force = true;', '']],
  },
  {
    name: 'preact-4221',
    release: 'preact-10.20.0',
    undo: [['src/diff/children.js', '!newDom && oldVNode._dom == oldDom', 'false']],
  },
  {
    name: 'preact-shuffle',
    release: 'preact-10.22.1',
    undo: [['src/diff/children.js', 'else if (matchingIndex < skewedIndex)', 'else if (false)']],
  },
  {
    name: 'preact-4572',
    release: 'preact-10.25.1',
    undo: [
      [
        'compat/src/portals.js',
        '_container.insertBefore(child, before)',
        '_container.appendChild(child)',
      ],
    ],
  },
  {
    name: 'preact-4752',
    release: 'preact-10.26.6',
    undo: [['compat/src/portals.js', '_children: { _mask: root._mask },', '']],
  },
  {
    name: 'preact-5080',
    release: 'preact-10.29.2',
    withServer: true,
    undo: [['dist/preact.module.js', '"textarea"==x&&null!=k.defaultValue?null:', '']],
  },
  {
    name: 'preact-empty-neighbours',
    release: 'preact-10.29.8',
    // As in 11.3.0, a component that starts where the next node belongs is not moved.
    fix: [
      [
        'src/diff/children.js',
        'if (childVNode._flags & INSERT_VNODE) {',
        `if (childVNode._flags & INSERT_VNODE && !(oldDom && oldDom == oldVNode._dom && typeof childVNode.type == 'function')) {`,
      ],
    ],
  },
  {
    name: 'preact-5132',
    release: 'preact-10.29.8',
    fix: [
      [
        'src/component.js',
        'if (update == NULL) return;',
        'if (update == NULL && !callback) return;',
      ],
    ],
  },
  {
    name: 'preact-4223',
    release: 'preact-10.19.4',
    undo: [['hooks/src/index.js', 'vnode._mask = parentDom._children._mask;', '']],
  },
  {
    name: 'preact-5002',
    release: 'preact-10.29.0',
    undo: [
      [
        'src/component.js',
        '} finally {\n\t\trerenderQueue.length = process._rerenderCount = 0;',
        'process._rerenderCount = 0; } finally {',
      ],
    ],
  },
  {
    name: 'preact-5134',
    release: 'preact-10.29.4',
    withServer: true,
    // What suspends while it hydrates is left without a list of children.
    undo: [
      [
        'dist/preact.module.js',
        'null==u.__k&&(u.__k=t.__k||[])',
        'c||null!=o||!u.__k&&t.__k&&(u.__k=t.__k)',
      ],
    ],
  },
  {
    name: 'react-6574',
    release: 'react-15.0.2',
    undo: [['lib/ReactCompositeComponent.js', ' && !inst._calledComponentWillUnmount', '']],
  },
  {
    name: 'react-second-update',
    release: 'react-15.1.0',
    undo: [
      [
        'lib/ReactReconciler.js',
        'internalInstance._updateBatchNumber !== updateBatchNumber',
        'false',
      ],
    ],
  },
  {
    name: 'react-6599',
    release: 'react-15.2.1',
    undo: [['lib/ReactUpdateQueue.js', 'internalInstance._context = nextContext;', '']],
  },
  {
    name: 'react-ref-order',
    release: 'react-15.3.0',
    // Each new child is mounted only when it is placed, after all the others have been updated.
    undo: [
      [
        'lib/ReactChildReconciler.js',
        '= ReactReconciler.mountComponent(',
        '= ReactReconciler.mountComponent.bind(null, ',
      ],
      ['lib/ReactMultiChild.js', 'mountImages[nextMountIndex]', 'mountImages[nextMountIndex]()'],
    ],
  },
  {
    name: 'react-14811',
    release: 'react-dom-16.8.2',
    // A portal becomes the parent to remove from, even if it is empty.
    undo: [
      [
        'cjs/react-dom.production.min.js',
        'if(4===b.tag){if(',
        'if(4===b.tag){d=b.stateNode.containerInfo;e=!0;if(',
      ],
    ],
  },
  {
    name: 'react-17356',
    release: 'react-dom-17.0.0',
    undo: [['cjs/react-dom.production.min.js', 'h.flags|=16384;', '']],
  },
  {
    name: 'react-27670',
    release: 'react-dom-19.3.0',
    undo: [
      [REACT_19, 'pushSimpleEffect(\n    subscribe ? 9 : 8,', 'subscribe && pushSimpleEffect(9,'],
    ],
  },
  {
    name: 'react-30041',
    release: 'react-dom-19.2.0',
    undo: [
      [REACT_19, 'null === stateHook.next && (stateHook = formFiber.alternate.memoizedState);', ''],
    ],
  },
  {
    name: 'react-30368',
    release: 'react-dom-19.3.0',
    undo: [
      [
        REACT_19,
        '(HostTransitionContext._currentValue = stateHook.memoizedState),\n    push(',
        '0, push(',
      ],
    ],
  },
  {
    name: 'react-34818',
    release: 'react-dom-19.3.0',
    undo: [
      [
        REACT_19,
        '_eventPayloads$ii2.ref.impl =',
        'if (0 === finishedWork.tag) _eventPayloads$ii2.ref.impl =',
      ],
    ],
  },
  {
    name: 'react-35590',
    release: 'react-dom-19.3.0',
    undo: [[REACT_19, 'SyntheticEventCtor = SyntheticSubmitEvent;', '']],
  },
  {
    name: 'react-36148',
    release: 'react-dom-19.3.0',
    undo: [[REACT_19, 'case "credentialless":', '']],
  },
  {
    name: 'react-37135',
    release: 'react-dom-19.3.0',
    withServer: true,
    undo: [
      [REACT_19, 'if (null === currentTreeHiddenStackCursor.current) {', '{'],
      [
        REACT_19,
        'if (null !== currentTreeHiddenStackCursor.current)\n      return retrySuspense',
        'if (false) return retrySuspense',
      ],
    ],
  },
  {
    name: 'react-35821',
    release: 'react-dom-19.3.0',
    undo: [
      [
        REACT_19,
        '? prepareFreshStack(root, 0)\n        : (workInProgressRootPingedLanes |= pingedLanes)',
        '? prepareFreshStack(root, 0) : 0',
      ],
    ],
  },
];
