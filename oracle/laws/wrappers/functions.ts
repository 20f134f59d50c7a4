/** Takes notes on function components, through a stand-in for each and for the hooks that they call. */
import { isInstance } from '../../page/show.ts';
import type { Bag, Call, Cell, Ledger, Render, Role, Update } from '../ledger.ts';

type UseRef = (initial: unknown) => { current: HookCell | undefined };

interface HookCell extends Cell {
  /** The library's latest setter, and the program's, which never changes. */
  send?: Call;
  setter?: Call;
}

/** Carries an action to the reducer, together with the update that it belongs to. */
interface Parcel {
  action: unknown;
  update: Update;
}

export class FunctionWrapper {
  private readonly ledger: Ledger;
  private readonly reducers = new Map<Call, Call>();
  private current?: { render: Render; name: string; hasNews: boolean };

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  standInFor(role: Role, component: Call): Call {
    const wrapper = this;
    const standIn = function (this: unknown, ...args: unknown[]) {
      return wrapper.call(role, component, this, args);
    };
    Object.defineProperty(standIn, 'name', { value: component.name });
    return Object.assign(standIn, { toString: () => `${component}` }, component);
  }

  private call(role: Role, component: Call, self: unknown, args: unknown[]): unknown {
    const { ledger, current: outer } = this;
    const props = args[0] as Bag;
    const render: Render = { props, output: null, at: ledger.now(), reads: [] };
    if (role.statics?.contextTypes) render.legacyContext = { ...(args[1] as Bag) };
    const current = { render, name: role.name, hasNews: false };
    this.current = current;
    role.renders.push(render);
    ledger.calls.set(props, render);
    try {
      render.output = ledger.guard(component, self, args, render);
      // A function that returns an instance hands its work over to something that is not wrapped.
      if (isInstance(render.output)) ledger.isDisturbed = true;
      return render.output;
    } finally {
      this.current = outer;
      if (render.owner) {
        const before = render.owner.latest;
        render.isIdle = !current.hasNews && !!before && isRepeat(before, render);
        render.owner.latest = render;
        ledger.countRender(render.owner);
      }
    }
  }

  /** Stand-ins for the library's hooks, each made from the real one. */
  hooks(useRef: UseRef): Record<string, (real: Call) => Call> {
    const effect =
      (real: Call): Call =>
      (setUp, ...rest) =>
        real(this.effect(this.cell(useRef), setUp as Call), ...rest);
    return {
      useEffect: effect,
      useLayoutEffect: effect,
      useState:
        (real) =>
        (...args) =>
          this.state(this.cell(useRef), real(...args), (update, next) => {
            update.isKnown = typeof next !== 'function';
            if (update.isKnown) return next;
            return (state: unknown) => this.ledger.runUpdater(update, next as Call, null, [state]);
          }),
      useReducer:
        (real) =>
        (reducer, ...rest) =>
          this.state(
            this.cell(useRef),
            real(this.reducerFor(reducer as Call), ...rest),
            (update, action): Parcel => ({ action, update }),
          ),
      useContext: (real) => (context) => {
        const value = real(context);
        this.cell(useRef);
        this.current?.render.reads.push([context, value]);
        return value;
      },
    };
  }

  /** One more ref beside each hook tells which component, and which of its hooks, this is. */
  private cell(useRef: UseRef): HookCell {
    const { render, name = 'a component' } = this.current ?? {};
    const ref = useRef(undefined);
    ref.current ??= { owner: render?.owner ?? this.ledger.newOwner(), name, uncleaned: 0 };
    if (render) render.owner = ref.current.owner;
    // A hook outside any component that we know of belongs to nothing in the tree.
    else this.ledger.isDisturbed = true;
    return ref.current;
  }

  private state(
    cell: HookCell,
    pair: unknown,
    pack: (update: Update, argument: unknown) => unknown,
  ): unknown[] {
    const { ledger, current } = this;
    const [value, send] = pair as [unknown, Call];
    if (current && !Object.is(value, cell.value)) current.hasNews = true;
    cell.value = value;
    cell.send = send;
    cell.setter ??= (argument) => {
      const packed = pack(ledger.noteUpdate(cell, argument, false), argument);
      return ledger.guard(cell.send as Call, undefined, [packed]);
    };
    return [value, cell.setter];
  }

  /** A reducer that stays the same must get a stand-in that does, since libraries compare them. */
  private reducerFor(reducer: Call): Call {
    let standIn = this.reducers.get(reducer);
    if (!standIn) {
      standIn = (state, parcel) => {
        const { action, update } = parcel as Parcel;
        return this.ledger.runUpdater(update, reducer, undefined, [state, action]);
      };
      this.reducers.set(reducer, standIn);
    }
    return standIn;
  }

  private effect(cell: Cell, setUp: Call): Call {
    const { ledger } = this;
    return () => {
      const cleanUp = ledger.guard(setUp, undefined, []);
      if (typeof cleanUp !== 'function') return cleanUp;
      cell.uncleaned++;
      ledger.effects.add(cell);
      let runs = 0;
      return () => {
        if (++runs > 1)
          ledger.accuse('effects', 'twice', `an effect of ${cell.name} is cleaned up twice`);
        else if (--cell.uncleaned === 0) ledger.effects.delete(cell);
        return ledger.guard(cleanUp as Call, undefined, []);
      };
    };
  }
}

function isRepeat(before: Render, render: Render): boolean {
  return (
    before.props === render.props &&
    !before.isSuspended &&
    render.reads.every(([, value], index) => Object.is(value, before.reads[index]?.[1]))
  );
}
