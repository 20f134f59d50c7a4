/**
 * A lens that shows every program in the same terms, whoever wrote it. Each class is watched. A log
 * from a ref or a handler says only that, and any other is muted. The trace lists the parts of the
 * API that were used.
 */
import type { Recorder } from '../recorder.ts';
import {
  type Bag,
  type Call,
  type Creation,
  isHandler,
  onClass,
  onCreation,
  prototypeOfClass,
  type Tools,
  wrapHandlers,
} from './tools.ts';

type Note = (use: string) => void;

/** Any program may have these, if only to get at something else, so they tell nothing. */
const UNREMARKABLE =
  /^(createElement|Component|render|unmountComponentAtNode|unstable_batchedUpdates|constructor|length|name|prototype|id|children|key|ref|component(Did|Will)(Mount|Update|Unmount|ReceiveProps))$/;

export function magnifier(tools: Tools, { trace }: Recorder): Tools {
  const uses: string[] = [];
  trace.uses = uses;
  const note: Note = (use) => {
    if (!uses.includes(use) && !UNREMARKABLE.test(use)) uses.push(use);
  };
  const watched = new Set<object>();
  const watch = (type: object): void => {
    if (!watched.has(type)) tools.watch(type);
    watched.add(type);
  };
  const { holding, log } = holders(tools, note);
  const withClasses = onClass(tools, (prototype, type) => {
    noteClass(prototype, type, note);
    watch(type);
  });
  const { React } = onCreation(withClasses, (creation) => {
    noteElement(creation, note);
    const { props, type } = creation;
    const isOnFunction = typeof type === 'function' && !prototypeOfClass(type);
    if (typeof props.ref === 'function')
      props.ref = holding(isOnFunction ? 'ref on a function' : 'ref', props.ref as Call);
    wrapHandlers(creation, (handler) => holding('handler', handler));
  });
  const library = new Proxy(React, {
    get(_, name: string) {
      note(String(name));
      return React[name];
    },
  });
  return { ...tools, React: library, ReactDOM: library, log, watch };
}

/** Keeps track of the ref or handler that is running. A function keeps its wrapper, as a ref must. */
function holders(
  tools: Tools,
  note: Note,
): { holding(role: string, original: Call): Call; log(): void } {
  const wrappers = new Map<Call, Call>();
  let holder: string | undefined;
  return {
    log() {
      if (!holder) return;
      if (holder !== 'handler') note(`logging ${holder.replace(' cleared', '')}`);
      tools.log(holder);
    },
    holding(role, original) {
      const wrapper: Call =
        wrappers.get(original) ??
        function (...args) {
          const outer = holder;
          holder = args[0] ? role : `${role} cleared`;
          try {
            return original.apply(this, args);
          } finally {
            holder = outer;
          }
        };
      wrappers.set(original, wrapper);
      return wrapper;
    },
  };
}

function noteClass(prototype: Bag, type: object, note: Note): void {
  const methods = Object.getOwnPropertyNames(prototype).filter((name) =>
    /[cC]omponent|^get[A-Z]|^unstable_/.test(name),
  );
  for (const name of [...Object.getOwnPropertyNames(type), ...methods])
    note(/contextTypes|ChildContext/i.test(name) ? 'legacy context' : name);
  for (const name of ['setState', 'forceUpdate', 'replaceState']) {
    const original = prototype[name] as Call | undefined;
    if (!original) continue;
    prototype[name] = function (change, ...rest) {
      note(name);
      if (name === 'setState' && typeof change === 'function') note('updater');
      if (name === 'setState' && change == null) note('empty update');
      if (name === 'forceUpdate' ? change : rest[0]) note('callback');
      return original.call(this, change, ...rest);
    } satisfies Call;
  }
}

function noteElement({ type, props, children }: Creation, note: Note): void {
  if (props.ref && typeof props.ref !== 'function') note(`${typeof props.ref} ref`);
  for (const child of children.flat(Number.POSITIVE_INFINITY))
    if (typeof child === 'object' && child && Symbol.iterator in child) note('iterable');
  if (typeof type !== 'string') return;
  const isControl = /^(input|textarea|select|option)$/.test(type);
  if (isControl || /^(svg|math)$|-|[A-Z]/.test(type)) note(`<${type}>`);
  for (const [name, value] of Object.entries(props)) {
    if (UNREMARKABLE.test(name)) continue;
    if (isHandler(name, value)) note('handler');
    else note(isControl || (value && typeof value === 'object') ? name : attributeFor(value));
  }
}

function attributeFor(value: unknown): string {
  if (value === '') return 'empty attribute';
  return typeof value === 'boolean' ? 'boolean attribute' : 'attribute';
}
