/** `watch(Class)`: records the lifecycle of a class by wrapping the hooks on its prototype. */
import type { Fields } from '../trace.ts';
import type { Library } from './library.ts';
import type { Recorder } from './recorder.ts';
import { nameInstance, show, showFields } from './show.ts';

type Bag = Record<string, unknown>;
type Hook = (this: Bag, ...args: unknown[]) => unknown;
type Class = { prototype?: Bag; contextTypes?: unknown; contextType?: unknown };

/** Each hook, with the names of its arguments. */
const HOOKS: Record<string, string[]> = {
  componentWillMount: [],
  componentDidMount: [],
  componentWillReceiveProps: ['nextProps', 'nextContext'],
  shouldComponentUpdate: ['nextProps', 'nextState', 'nextContext'],
  componentWillUpdate: ['nextProps', 'nextState', 'nextContext'],
  componentDidUpdate: ['prevProps', 'prevState', 'prevContext'],
  componentWillUnmount: [],
  render: [],
  UNSAFE_componentWillMount: [],
  UNSAFE_componentWillReceiveProps: ['nextProps', 'nextContext'],
  UNSAFE_componentWillUpdate: ['nextProps', 'nextState', 'nextContext'],
  getSnapshotBeforeUpdate: ['prevProps', 'prevState'],
  componentDidCatch: [],
};

/** Adding one of these would change what the class does, and some libraries define them themselves. */
const ONLY_IF_OWN = /^(shouldComponentUpdate|getSnapshotBeforeUpdate|componentDidCatch|UNSAFE_.*)$/;

const SEES_ITS_NODE = new Set(['componentDidMount', 'componentDidUpdate', 'componentWillUnmount']);

export class Watcher {
  private created: string[] = [];
  private readonly seen = new WeakSet<object>();
  private readonly recorder: Recorder;
  private readonly library: Library;
  private readonly mayFindNodes: boolean;

  constructor(recorder: Recorder, library: Library, mayFindNodes: boolean) {
    this.recorder = recorder;
    this.library = library;
    this.mayFindNodes = mayFindNodes;
  }

  watch(type: Class): void {
    const prototype = type?.prototype;
    if (typeof prototype?.render !== 'function') {
      throw new TypeError('watch takes a class. In a function component, call log.');
    }
    for (const name of this.hooksToWrap()) {
      const original = prototype[name] as Hook | undefined;
      if (ONLY_IF_OWN.test(name) && !(original && Object.hasOwn(prototype, name))) continue;
      const observe = this.observe.bind(this, name, type, original ? undefined : true);
      prototype[name] = function (...args) {
        observe(this, args);
        return original?.apply(this, args);
      } satisfies Hook;
    }
  }

  /** The instances first seen since the last call, in no particular order of creation. */
  takeCreated(): string[] {
    return this.created.splice(0).sort();
  }

  private hooksToWrap(): string[] {
    const { traceParts } = this.recorder;
    if (traceParts.has('hooks') || traceParts.has('contexts')) return Object.keys(HOOKS);
    return traceParts.has('renders') || traceParts.has('identity') ? ['render'] : [];
  }

  private observe(
    hook: string,
    type: Class,
    isAdded: true | undefined,
    instance: Bag,
    args: unknown[],
  ): void {
    const { recorder } = this;
    if (!recorder.isOpen) return;
    if (!this.seen.has(instance)) this.created.push(nameInstance(instance));
    this.seen.add(instance);

    const seesAll = recorder.traceParts.has('hooks') || recorder.traceParts.has('renders');
    // Context is shown only to a class that asks for it, or every hook would depend on it.
    const seesContext =
      !!(type.contextTypes ?? type.contextType) && (seesAll || recorder.traceParts.has('contexts'));
    if (!seesAll && !seesContext) return;

    const fields: Fields = {};
    const hasSnapshot = hook === 'componentDidUpdate' && !!instance.getSnapshotBeforeUpdate;
    (hasSnapshot ? ['prevProps', 'prevState', 'snapshot'] : HOOKS[hook])?.forEach((name, index) => {
      if (name.endsWith('Context') ? seesContext : seesAll) fields[name] = showBag(args[index]);
    });
    if (seesAll) {
      fields['this.props'] = showBag(instance.props);
      fields['this.state'] = showBag(instance.state);
    }
    if (seesContext) fields['this.context'] = showBag(instance.context);
    if (seesAll && this.mayFindNodes && SEES_ITS_NODE.has(hook))
      fields.node = this.showNode(instance);
    recorder.call('hook', hook, nameInstance(instance), fields, isAdded);
  }

  private showNode(instance: Bag): string {
    try {
      const node = this.library.findDOMNode?.(instance) as Element | null | undefined;
      if (node?.nodeType !== 1) return show(node);
      return `${node.localName} ${node.isConnected ? 'in' : 'outside'} the document`;
    } catch (error) {
      this.recorder.noteLogged([error]);
      return 'a throw from findDOMNode';
    }
  }
}

/** Children are left out: they show in the DOM, and the `children` property looks at their shape. */
function showBag(value: unknown): string {
  return typeof value === 'object' && value !== null
    ? showFields(value as Bag, 0, 'children')
    : show(value);
}
