/** *When* `createRoot` renders. The laws of a timeline say what may be shown, but not how soon. */
import { beforeEach, expect, test } from 'vitest';
import { openPage } from '../../fixtures/virtual-page.ts';

let [page, React, h] = [];

beforeEach(() => {
  page = openPage('fiber');
  ({ React } = page);
  h = React.createElement;
});

async function mount(element) {
  page.root.render(element);
  await page.settle();
}

/** A text that updates append to, above ten rows that take 2 ms each once it holds a "t". */
async function mountText() {
  const app = { commits: [], rows: 0 };
  function Row({ text }) {
    app.rows++;
    if (text.includes('t')) page.work(2);
    return null;
  }
  function Text() {
    const [text, setText] = React.useState('');
    app.append = (letter) => setText((old) => old + letter);
    React.useLayoutEffect(() => void app.commits.push(text));
    const rows = Array.from({ length: 10 }, (_, key) => h(Row, { key, text }));
    return h('button', { onClick: () => app.append('c') }, text, rows);
  }
  await mount(h(Text));
  return Object.assign(app, {
    commits: [],
    rows: 0,
    click: () => page.container.firstChild.click(),
  });
}

test('updates outside an event are batched, and wait for a task', async () => {
  const app = await mountText();
  app.append('a');
  await page.microtasks();
  app.append('b');
  await page.task();
  expect(app.commits).toEqual(['ab']);
});

test("a click's update waits for a microtask, and that of flushSync for nothing", async () => {
  const app = await mountText();
  app.click();
  expect(page.shown()).toBe('');
  await page.microtasks();
  expect(page.shown()).toBe('c');
  React.flushSync(() => app.append('s'));
  expect(page.shown()).toBe('cs');
});

test("the README's transition, which a click interrupts", async () => {
  const app = await mountText();
  React.startTransition(() => app.append('t'));
  await page.task();
  expect([page.shown(), app.rows]).toEqual(['', 3]);
  app.click();
  await page.microtasks();
  expect([page.shown(), app.rows]).toEqual(['c', 3 + 10]);
  await page.settle();
  expect([app.commits, app.rows]).toEqual([['c', 'tc'], 3 + 10 + 10]);
});

test('a slice ends early if the browser says that input waits', async () => {
  const app = await mountText();
  page.navigator.scheduling = { isInputPending: () => app.rows > 0 };
  React.startTransition(() => app.append('t'));
  await page.task();
  expect(app.rows).toBe(1);
});

test('a transition that is interrupted again and again expires after five seconds', async () => {
  const app = await mountText();
  React.startTransition(() => app.append('t'));
  let seconds = 0;
  for (; seconds < 20 && !page.shown().includes('t'); seconds++) {
    app.click();
    await page.microtasks();
    page.work(1000);
    await page.task();
  }
  expect(seconds).toBe(5);
});

test('an expired transition that has to wait does not hold back an urgent update', async () => {
  let [ask, count] = [];
  const never = new Promise(() => {});
  const Data = ({ isAsked }) => (isAsked ? React.use(never) : 'old');
  function App() {
    const [isAsked, setAsked] = React.useState(false);
    const [number, setNumber] = React.useState(0);
    [ask, count] = [setAsked, setNumber];
    return h(React.Suspense, { fallback: 'wait' }, h(Data, { isAsked }), number);
  }
  await mount(h(App));
  React.startTransition(() => ask(true));
  count(1);
  page.work(6000);
  await page.task();
  await page.task();
  expect(page.shown()).toBe('old1');
});

test('a transition is pending, and keeps the old screen, until its data has come', async () => {
  let [go, respond] = [];
  const data = new Promise((resolve) => {
    respond = resolve;
  });
  const Data = ({ isAsked }) => (isAsked ? React.use(data) : 'old');
  function App() {
    const [isAsked, ask] = React.useState(false);
    const [isPending, start] = React.useTransition();
    go = () => start(() => ask(true));
    return h(React.Suspense, { fallback: 'wait' }, h(Data, { isAsked }), isPending && '…');
  }
  await mount(h(App));
  go();
  await page.settle();
  expect(page.shown()).toBe('old…');
  respond('new');
  await page.settle();
  expect(page.shown()).toBe('new');
});

test('nothing of a tree that suspends is committed', async () => {
  const calls = [];
  const data = page.sleep(100);
  const Data = () => React.use(data);
  const ref = (node) => void calls.push(node.localName);
  page.root.render(h(React.Suspense, { fallback: 'wait' }, h('hr', { ref }), h(Data)));
  await page.task();
  expect([page.container.innerHTML, calls]).toEqual(['wait', []]);
  await page.settle();
  expect([page.container.innerHTML, calls]).toEqual(['<hr>', ['hr']]);
});

test('a deferred value follows in a render of its own', async () => {
  const Both = ({ text }) => `${text} ${React.useDeferredValue(text)}`;
  await mount(h(Both, { text: 'a' }));
  React.flushSync(() => page.root.render(h(Both, { text: 'b' })));
  expect(page.shown()).toBe('b a');
  await page.settle();
  expect(page.shown()).toBe('b b');
});

test('insertion effects come before layout effects, and those before passive ones', async () => {
  const calls = [];
  function Effects({ children }) {
    for (const name of ['useEffect', 'useLayoutEffect', 'useInsertionEffect'])
      React[name](() => void calls.push(name));
    return children;
  }
  await mount(h(Effects, null, h(Effects)));
  expect(calls).toEqual(
    ['useInsertionEffect', 'useLayoutEffect', 'useEffect'].flatMap((name) => [name, name]),
  );
});

test("an id is a component's own, lasts, and is the same as the server's", async () => {
  const Field = () => h('p', null, React.useId());
  const form = () => h('form', null, h(Field), h(Field));
  await mount(form());
  const [first, second] = [...page.container.querySelectorAll('p')].map((p) => p.textContent);
  expect(first).not.toBe(second);
  await mount(form());
  expect(page.shown()).toBe(first + second);

  const served = page.container.cloneNode();
  served.innerHTML = React.renderToString(form());
  const markup = served.innerHTML;
  React.hydrate(form(), served);
  expect(served.innerHTML).toBe(markup);
});

test("a legacy root's effects are not lost to a commit of this root", async () => {
  const mounted = [];
  function Effect({ name }) {
    React.useEffect(() => void mounted.push(name), []);
    return name;
  }
  const Lazy = React.lazy(() => page.sleep().then(() => ({ default: Effect })));
  const app = (name) => h(React.Suspense, { fallback: null }, h(Lazy, { name }));
  page.root.render(app('new'));
  await page.task();
  React.render(app('legacy'), page.container.cloneNode());
  await page.settle();
  expect(mounted.toSorted()).toEqual(['legacy', 'new']);
});
