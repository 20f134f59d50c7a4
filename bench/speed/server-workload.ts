/** Trees to render to markup. Each is made from a library and a size, and grows in step with that. */

export interface ServerLibrary {
  createElement(type: unknown, props: object | null, ...children: unknown[]): unknown;
  Component: new <Props>(props: Props) => { props: Props };
  renderToString(element: unknown): string;
}

export type Tree = (library: ServerLibrary) => (size: number) => unknown;

const numbers = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Keyed rows, each a class. */
export const table: Tree = ({ createElement: h, Component }) => {
  const select = (): void => {};
  class Row extends Component<{ id: number }> {
    render(): unknown {
      const { id } = this.props;
      return h(
        'tr',
        { className: 'row' },
        h('td', null, id),
        h('td', null, h('a', { onClick: select }, `row ${id}`)),
        h('td', null, h('span', { className: 'icon', 'aria-hidden': 'true' })),
      );
    }
  }
  const rows = (size: number): unknown => numbers(size).map((id) => h(Row, { key: id, id }));
  return (size) => h('table', null, h('tbody', null, rows(size)));
};

/** Function components with styles, a field, and texts that need escaping. */
export const comments: Tree = ({ createElement: h }) => {
  const Comment = ({ id }: { id: number }): unknown =>
    h(
      'article',
      { style: { marginTop: id % 8, color: 'gray' } },
      h('a', { href: `/people?id=${id}&tab=all` }, 'Reader ', id),
      h('p', null, 'It says "1 < 2", and goes on for a line or so in the way that comments do.'),
      h('input', { type: 'checkbox', defaultChecked: id % 2 === 0 }),
    );
  return (size) => h('main', null, ...numbers(size).map((id) => h(Comment, { id })));
};

/** One chain of components, as deep as the size. */
export const chain: Tree = ({ createElement: h }) => {
  const Level = ({ depth }: { depth: number }): unknown =>
    h('div', null, depth, depth > 1 && h(Level, { depth: depth - 1 }));
  return (size) => h(Level, { depth: size });
};
