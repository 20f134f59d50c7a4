/** Runs in the browser: a table of keyed rows, and a deep tree of stateful components. */
import { type HooksLibrary, hookTasks } from './hooks-workload.ts';

interface Instance<Props> {
  props: Props;
  setState(change: object): void;
}

interface Library {
  createElement(type: unknown, props: object | null, ...children: unknown[]): unknown;
  Component: new <Props>(props: Props) => Instance<Props>;
  render(element: unknown, container: Element): unknown;
  unmountComponentAtNode(container: Element): unknown;
  unstable_batchedUpdates(batch: () => void): void;
}

interface Row {
  id: number;
  label: string;
}

const rows = (count: number): Row[] =>
  Array.from({ length: count }, (_, id) => ({ id, label: `row ${id}` }));

/** Each gives the rows before and after, for a table of `count`. */
const TABLE_CHANGES: Record<string, (all: Row[]) => [Row[], Row[]]> = {
  create: (all) => [[], all],
  'update every tenth': (all) => [
    all,
    all.map((row) => (row.id % 10 ? row : { ...row, label: `${row.label}!` })),
  ],
  swap: (all) => [all, all.with(1, all.at(-2) as Row).with(-2, all[1] as Row)],
  reverse: (all) => [all, all.toReversed()],
  remove: (all) => [all, all.toSpliced(1, 1)],
  clear: (all) => [all, []],
};

const DEPTH = 50;

/** The browser is started with `--expose-gc`. */
declare function gc(): void;

export function workload(library: Library | (Library & HooksLibrary)) {
  const {
    createElement: h,
    Component,
    render,
    unmountComponentAtNode,
    unstable_batchedUpdates: batch,
  } = library;
  const withHooks = 'useState' in library ? hookTasks(library) : {};
  const select = (): void => {};

  class RowView extends Component<{ row: Row }> {
    render(): unknown {
      const { id, label } = this.props.row;
      return h(
        'tr',
        { className: 'row' },
        h('td', null, id),
        h('td', null, h('a', { onClick: select }, label)),
        h('td', null, h('span', { className: 'icon', 'aria-hidden': 'true' })),
      );
    }
  }
  const table = (data: Row[]): unknown =>
    h(
      'table',
      null,
      h(
        'tbody',
        null,
        data.map((row) => h(RowView, { key: row.id, row })),
      ),
    );

  let counters: Counter[] = [];
  class Counter extends Component<{ depth: number }> {
    state = { count: 0 };

    componentDidMount(): void {
      counters.push(this);
    }

    render(): unknown {
      const { depth } = this.props;
      return h('div', null, this.state.count, depth > 1 && h(Counter, { depth: depth - 1 }));
    }
  }

  function prepare(name: string, count: number, container: Element): () => void {
    const change = TABLE_CHANGES[name];
    if (change) {
      const [before, after] = change(rows(count));
      render(table(before), container);
      return () => render(table(after), container);
    }
    counters = [];
    render(
      h(
        'div',
        null,
        rows(count / DEPTH).map(({ id }) => h(Counter, { key: id, depth: DEPTH })),
      ),
      container,
    );
    return () =>
      batch(() => {
        for (const counter of counters) counter.setState({ count: 1 });
      });
  }

  /** Stamps the start and the end of a task. Returns the text that resulted, to show that it was done. */
  return async (name: string, count: number): Promise<string> => {
    const container = document.body.appendChild(document.createElement('div'));
    const act = withHooks[name]?.(count, container) ?? prepare(name, count, container);
    // Or the garbage of the preparation would be collected on the task's time.
    gc();
    console.timeStamp();
    act();
    // Preact flushes its updates in a microtask.
    await Promise.resolve();
    console.timeStamp();
    const text = container.textContent ?? '';
    unmountComponentAtNode(container);
    container.remove();
    return text;
  };
}
