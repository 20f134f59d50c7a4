/** Runs in the page: a field whose every key also starts a slow transition. */
import type * as Fiber from '../../reference/fiber/index.ts';

const ROWS = 10_000;
const ROW_MS = 0.05;

export interface Echoes {
  /** For each key: from when the browser got it until the commit that shows it. */
  delays: number[];
  /** The text of the field, and that of the rows. */
  typed: string;
  listed: string;
}

export function workload(React: typeof Fiber): Echoes {
  const { createElement: h, useLayoutEffect, useState } = React;
  const echoes: Echoes = { delays: [], typed: '', listed: '' };
  let pressedAt = 0;
  document.addEventListener('keydown', ({ timeStamp }) => {
    pressedAt = timeStamp;
  });

  function Row({ text }: Record<string, unknown>): unknown {
    for (const end = performance.now() + ROW_MS; performance.now() < end; );
    return h('li', null, text);
  }
  const List = React.memo(({ text }: Record<string, unknown>) => {
    useLayoutEffect(() => {
      echoes.listed = text as string;
    });
    const rows = Array.from({ length: ROWS }, (_, key) => h(Row, { key, text }));
    // Hidden, so that the browser's layout of them is not what is measured.
    return h('ul', { hidden: true }, rows);
  });
  function App(): unknown {
    const [typed, setTyped] = useState('');
    const [listed, setListed] = useState('');
    useLayoutEffect(() => {
      // The first key after a rest interrupts nothing.
      if (echoes.typed !== echoes.listed) echoes.delays.push(performance.now() - pressedAt);
      echoes.typed = typed;
    }, [typed]);
    const onChange = ({ target: { value } }: { target: HTMLInputElement }): void => {
      setTyped(value);
      React.startTransition(() => setListed(value));
    };
    return h('div', null, h('input', { value: typed, onChange }), h(List, { text: listed }));
  }
  React.createRoot(document.body.appendChild(document.createElement('div'))).render(h(App));
  return echoes;
}
