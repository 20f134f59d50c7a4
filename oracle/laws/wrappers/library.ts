/**
 * The library as a program sees it during an audit. Every call is passed on, and noted in the
 * ledger. So the laws need nothing from a program, and nothing from a library's internals.
 */
import type { Library } from '../../page/library.ts';
import type { Bag, Call, Ledger, Owner, Ref, Render, Role, Source } from '../ledger.ts';
import { type Page, unfold } from '../tree.ts';
import { ClassWrapper } from './classes.ts';
import { FunctionWrapper } from './functions.ts';
import { newRole, Roles } from './roles.ts';

const PORTAL = newRole('portal', 'a portal', null);
const NO_CONFIG: Bag = {};

export function wrapLibrary(library: Library, ledger: Ledger, pages: Page[]): Library {
  const classes = new ClassWrapper(ledger);
  const functions = new FunctionWrapper(ledger);
  const roles = new Roles(library, ledger, classes, functions);
  const elements = new ElementWrapper(ledger, roles);
  const standIns = {
    ...roles.makers,
    ...elements.makers,
    ...rootStandIns(ledger, classes),
    renderToString: serverStandIn(ledger, pages),
    renderToStaticMarkup: serverStandIn(ledger, pages),
    ...('useRef' in library && functions.hooks(library.useRef as () => { current: undefined })),
  };
  const copy: Library = Object.create(library);
  for (const [name, make] of Object.entries(standIns)) {
    if (name in library && typeof library[name] === 'function')
      Object.defineProperty(copy, name, { value: make((library[name] as Call).bind(library)) });
  }
  return copy;
}

class ElementWrapper {
  private readonly ledger: Ledger;
  private readonly roles: Roles;
  private readonly refs = new Map<unknown, Ref>();

  constructor(ledger: Ledger, roles: Roles) {
    this.ledger = ledger;
    this.roles = roles;
  }

  readonly makers: Record<string, (real: Call) => Call> = {
    createElement:
      (real) =>
      (type, given, ...children) => {
        const source = this.describe(this.roles.of(type), (given ?? NO_CONFIG) as Bag, children);
        if (source.role.kind === 'consumer' && typeof source.children === 'function')
          children = [this.consumerOf(source)];
        const config = source.ref ? { ...source.config, ref: source.ref.standIn } : given;
        return this.note(real(source.role.standIn, config, ...children), source);
      },

    jsx: (real) => this.jsxOf(real),
    jsxs: (real) => this.jsxOf(real),

    createPortal: (real) => (children, container, key) => {
      this.ledger.noteContainer(container);
      const source = this.describe(PORTAL, key == null ? NO_CONFIG : { key }, [children]);
      source.container = container;
      return this.note(real(children, container, key), source);
    },

    useImperativeHandle:
      (real) =>
      (ref, ...rest) => {
        const known = this.refs.get(ref);
        if (known) known.isExempt = true;
        return real(ref, ...rest);
      },
  };

  /** The children are among the props. So may a key be, which then wins. */
  private jsxOf(real: Call): Call {
    return (type, given, ...rest) => {
      const props = { ...(given as Bag) };
      const source = this.describe(this.roles.of(type), { key: rest[0], ...props }, []);
      if (source.role.kind === 'consumer' && typeof source.children === 'function')
        props.children = this.consumerOf(source);
      if (source.ref) props.ref = source.ref.standIn;
      return this.note(real(source.role.standIn, props, ...rest), source);
    };
  }

  private describe(role: Role, config: Bag, children: unknown[]): Source {
    const ref = config.ref ? this.refFor(config.ref) : undefined;
    if (ref) this.noteHolder(ref, role);
    // Some libraries compare such keys as text, and some by identity.
    const isObject = Object(config.key) === config.key;
    if (isObject) this.ledger.isDisturbed = true;
    return {
      role,
      key: isObject || config.key == null ? null : `${config.key}`,
      config,
      children:
        children.length > 1 ? children : children.length > 0 ? children[0] : config.children,
      props: undefined,
      ref,
      container: undefined,
    };
  }

  private noteHolder(ref: Ref, { kind, forwardsRef }: Role): void {
    const isOnTwo = ref.givenAt === this.ledger.clock;
    if (isOnTwo || (kind !== 'host' && kind !== 'class' && !forwardsRef)) ref.isExempt = true;
    ref.givenAt = this.ledger.clock;
  }

  private consumerOf(source: Source): Call {
    const { ledger } = this;
    return (value) => {
      const reads: Render['reads'] = [[source.role.context, value]];
      const render: Render = { props: {}, output: null, at: ledger.now(), reads };
      ledger.calls.set(source, render);
      render.output = ledger.guard(source.children as Call, undefined, [value], render);
      return render.output;
    };
  }

  private note(element: unknown, source: Source): unknown {
    source.props = (element as { props?: Bag } | undefined)?.props;
    if (typeof element === 'object') this.ledger.sources.set(element, source);
    return element;
  }

  private refFor(given: unknown): Ref | undefined {
    if (typeof given !== 'function' && typeof given !== 'object') return undefined;
    let ref = this.refs.get(given);
    if (!ref) {
      ref =
        typeof given === 'function'
          ? this.callbackRef(given as Call)
          : { standIn: given, read: () => (given as Bag).current };
      this.refs.set(given, ref).set(ref.standIn, ref);
    }
    if (typeof given === 'object') this.ledger.refs.add(ref);
    return ref;
  }

  private callbackRef(callback: Call): Ref {
    const { ledger } = this;
    let held: unknown = null;
    const ref: Ref = {
      read: () => held,
      standIn(this: unknown, value: unknown) {
        held = value;
        ledger.refs.add(ref);
        const result = ledger.guard(callback, this, [value]);
        // Some libraries call a returned function in place of passing `null`.
        if (typeof result === 'function') ref.isExempt = true;
        return result;
      },
    };
    // A library that takes it for an attribute must show the program's text, not ours.
    Object.assign(ref.standIn as Call, { toString: () => `${callback}` });
    return ref;
  }
}

function rootStandIns(ledger: Ledger, classes: ClassWrapper): Record<string, (real: Call) => Call> {
  const noteRoot = (args: unknown[], parent?: Owner): unknown[] => {
    const [element, container, callback] = args;
    const rendersInStep = (ledger.roots.get(container)?.rendersInStep ?? 0) + 1;
    const root = { isMounted: true, element, at: ledger.now(), rendersInStep, parent };
    ledger.noteContainer(container);
    ledger.roots.set(container, root);
    const isDue = (): boolean => ledger.roots.get(container) === root && root.isMounted;
    return callback
      ? [element, container, ledger.noteCallback(callback, 'the callback of render', isDue)]
      : args;
  };
  return {
    render:
      (real) =>
      (...args) =>
        ledger.guard(real, undefined, noteRoot(args)),

    hydrate:
      (real) =>
      (...args) => {
        // The markup that it holds is the root's own.
        if (Object(args[1]).nodeType === 1) ledger.containers.set(args[1], true);
        return ledger.guard(real, undefined, noteRoot(args));
      },

    unstable_renderSubtreeIntoContainer:
      (real) =>
      (parent, ...args) =>
        ledger.guard(real, undefined, [parent, ...noteRoot(args, classes.ownerOf(parent))]),

    unmountComponentAtNode: (real) => (container) => {
      const root = ledger.roots.get(container);
      if (root) Object.assign(root, { isMounted: false, rendersInStep: root.rendersInStep + 1 });
      return ledger.guard(real, undefined, [container]);
    },

    unstable_batchedUpdates:
      (real) =>
      (...args) =>
        ledger.guard(real, undefined, args),
  };
}

/** The tree is unfolded at once, before a client renders the same components. */
const serverStandIn =
  (ledger: Ledger, pages: Page[]) =>
  (render: Call): Call =>
  (element, ...rest) => {
    const markup = ledger.guard(render, undefined, [element, ...rest]);
    const tree = unfold(ledger, [[null, { element, isMounted: true }]]);
    const content = 'roots' in tree ? (tree.roots.get(null)?.children ?? undefined) : undefined;
    pages.push({ markup: `${markup}`, render, content });
    return markup;
  };
