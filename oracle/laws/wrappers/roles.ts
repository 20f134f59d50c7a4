/** Learns what each type of element is, from the program's own calls of the library. */
import type { Library } from '../../page/library.ts';
import type { Bag, Call, Ledger, Role } from '../ledger.ts';
import { renderOf } from '../renders.ts';
import type { ClassWrapper } from './classes.ts';
import type { FunctionWrapper } from './functions.ts';

/** Types that only hold their children, as long as nothing is suspended. */
const GROUPS = ['Fragment', 'Suspense', 'StrictMode', 'Profiler'];

export const newRole = (kind: Role['kind'], name: string, standIn: unknown): Role => ({
  kind,
  name,
  standIn,
  statics: undefined,
  maySkip: false,
  renders: [],
});

export class Roles {
  private readonly ledger: Ledger;
  private readonly classes: ClassWrapper;
  private readonly functions: FunctionWrapper;
  /** Some libraries give their base class a `render`. */
  private readonly baseRender: unknown;

  constructor(library: Library, ledger: Ledger, classes: ClassWrapper, functions: FunctionWrapper) {
    this.ledger = ledger;
    this.classes = classes;
    this.functions = functions;
    this.baseRender = 'Component' in library && Object(library.Component).prototype?.render;
    for (const name of GROUPS) if (name in library) this.add(newRole('group', name, library[name]));
  }

  of(type: unknown): Role {
    let role = this.ledger.roles.get(type);
    if (!role) {
      role = this.discover(type);
      this.ledger.roles.set(type, role);
      // A program may read the stand-in from an element, and make another of that type.
      this.add(role);
    }
    return role;
  }

  private add(role: Role): unknown {
    this.ledger.roles.set(role.standIn, role);
    return role.standIn;
  }

  private discover(type: unknown): Role {
    if (typeof type === 'string') return newRole('host', type, type);
    if (typeof type !== 'function') return newRole('unknown', '', type);
    const prototype: Bag | undefined = type.prototype;
    if (!prototype?.render && !prototype?.setState) return this.ofFunction(type as Call);
    if (!prototype.render || prototype.render === this.baseRender)
      return newRole('unknown', '', type);
    const role = newRole('class', type.name, type);
    role.statics = type as unknown as Bag;
    role.maySkip = !!(prototype.shouldComponentUpdate || prototype.isPureReactComponent);
    this.classes.watch(role, prototype);
    return role;
  }

  private ofFunction(component: Call): Role {
    const role = newRole('function', component.name || 'a component', null);
    role.statics = component as unknown as Bag;
    role.standIn = this.functions.standInFor(role, component);
    return role;
  }

  /** Stand-ins for the library's functions that make types, each made from the real one. */
  readonly makers: Record<string, (real: Call) => Call> = {
    createContext:
      (real) =>
      (...args) => {
        const context = real(...args) as Bag;
        this.ledger.defaults.set(context, args[0]);
        this.add({ ...newRole('consumer', 'Consumer', context.Consumer), context });
        this.add({ ...newRole('provider', 'Provider', context.Provider), context });
        return context;
      },

    forwardRef: (real) => (render) => {
      if (typeof render !== 'function') return real(render);
      const inner = this.ofFunction(render as Call);
      return this.add({ ...inner, standIn: real(inner.standIn), forwardsRef: true });
    },

    memo: (real) => (type, compare) => {
      const inner = this.of(type);
      const rest = typeof compare === 'function' ? [this.comparer(inner, compare as Call)] : [];
      return this.add({ ...inner, standIn: real(inner.standIn, ...rest), maySkip: true });
    },

    lazy: (real) => (load) => {
      const loaded: Role['loaded'] = {};
      const standIn = real(() => {
        const promise = Promise.resolve((load as Call)()).then((module) => {
          loaded.role = this.of((module as Bag).default);
          return { default: loaded.role.standIn };
        });
        this.ledger.await(promise);
        return promise;
      });
      return this.add({ ...newRole('unknown', 'a lazy component', standIn), loaded });
    },
  };

  private comparer(inner: Role, compare: Call): Call {
    const { ledger } = this;
    return (before, next) => {
      const isSame = ledger.guard(compare, undefined, [before, next]);
      const kept = isSame
        ? renderOf(before as Bag, { ...inner, maySkip: true }, ledger)
        : undefined;
      if (isSame) ledger.skips.set(next, { kept, at: ledger.now() });
      return isSame;
    };
  }
}
