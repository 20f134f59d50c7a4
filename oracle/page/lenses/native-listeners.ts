/** A lens under which handlers bypass the library: a ref adds them to the node as listeners. */
import { type Call, isHandler, onCreation, type Tools } from './tools.ts';

const NATIVE_TYPES: Record<string, string> = {
  change: 'input',
  doubleclick: 'dblclick',
  focus: 'focusin',
  blur: 'focusout',
};

export function nativeListeners(tools: Tools): Tools {
  const current = new WeakMap<Node, Map<string, Call>>();

  function listen(node: Node, handlers: Map<string, Call>): void {
    const before = current.get(node) ?? new Map<string, Call>();
    // A name stays in the map for as long as its listener is on the node.
    const retired = [...before.keys()].map((name): [string, Call] => [name, () => {}]);
    current.set(node, new Map([...retired, ...handlers]));
    for (const name of [...handlers.keys()].filter((each) => !before.has(each))) {
      const type = name.replace(/^on|Capture$/g, '').toLowerCase();
      const listener = (event: Event): unknown => current.get(node)?.get(name)?.(dressed(event));
      node.addEventListener(NATIVE_TYPES[type] ?? type, listener, name.endsWith('Capture'));
    }
  }

  return onCreation(tools, ({ type, props }) => {
    const handlers = Object.entries(props).filter((entry) => isHandler(...entry));
    if (typeof type !== 'string' || handlers.length === 0 || props.ref) return;
    for (const [name] of handlers) delete props[name];
    props.ref = (node: Node | null) => {
      if (node) listen(node, new Map(handlers as [string, Call][]));
    };
  });
}

/** With what a handler may expect of React's events. */
function dressed(event: Event): Event {
  return Object.assign(event, {
    nativeEvent: event,
    persist() {},
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => event.cancelBubble,
  });
}
