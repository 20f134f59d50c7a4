/** Runs in the browser: the tasks that need hooks and context. */

type Component<Props> = (props: Props) => unknown;

export interface HooksLibrary {
  createElement(type: unknown, props: object | null, ...children: unknown[]): unknown;
  render(element: unknown, container: Element): unknown;
  unstable_batchedUpdates(batch: () => void): void;
  memo<Props>(component: Component<Props>): unknown;
  createContext(initial: string): { Provider: unknown };
  useContext(context: object): string;
  useState(initial: number): [number, (next: number) => void];
  useMemo<Value>(compute: () => Value, deps: unknown[]): Value;
  useCallback<Method>(callback: Method, deps: unknown[]): Method;
  useLayoutEffect(effect: () => void, deps: unknown[]): void;
}

/** Renders what comes before, and returns the act to time. */
export type Task = (count: number, container: Element) => () => void;

const DEPTH = 50;

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export function hookTasks(React: HooksLibrary): Record<string, Task> {
  const { createElement: h, render } = React;
  const Theme = React.createContext('light');
  const setters: ((next: number) => void)[] = [];

  function Item({ label }: { label: string }): unknown {
    const [clicks, setClicks] = React.useState(0);
    const text = React.useMemo(() => label.toUpperCase(), [label]);
    const onClick = React.useCallback(() => setClicks(clicks + 1), [clicks]);
    React.useLayoutEffect(() => {}, [label]);
    return h('li', { onClick }, h('b', null, text), h('i', null, clicks));
  }
  const items = (count: number, mark: string): unknown =>
    h(
      'ul',
      null,
      times(count, (id) => h(Item, { key: id, label: `item ${id}${id % 10 ? '' : mark}` })),
    );

  function Counter({ depth }: { depth: number }): unknown {
    const [count, setCount] = React.useState(0);
    React.useLayoutEffect(() => void setters.push(setCount), []);
    return h('div', null, count, depth > 1 && h(Counter, { depth: depth - 1 }));
  }

  const Reader = (): unknown => h('b', null, React.useContext(Theme));
  const Card = React.memo(() => h('li', null, h('span', null, 'card'), h(Reader, null)));
  const cards = (count: number, value: string): unknown =>
    h(
      Theme.Provider,
      { value },
      h(
        'ul',
        null,
        times(count, (key) => h(Card, { key })),
      ),
    );

  return {
    'create with hooks'(count, container) {
      render(items(0, ''), container);
      return () => render(items(count, ''), container);
    },
    'update every tenth with hooks'(count, container) {
      render(items(count, ''), container);
      return () => render(items(count, '!'), container);
    },
    'useState in a deep tree'(count, container) {
      setters.length = 0;
      render(
        h(
          'div',
          null,
          times(count / DEPTH, (key) => h(Counter, { key, depth: DEPTH })),
        ),
        container,
      );
      return () =>
        React.unstable_batchedUpdates(() => {
          for (const setCount of setters) setCount(1);
        });
    },
    'context through memo'(count, container) {
      render(cards(count, 'light'), container);
      return () => render(cards(count, 'dark'), container);
    },
  };
}
