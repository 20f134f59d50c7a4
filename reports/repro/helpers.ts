/** The functions that printed code may call. It gets only those that it does. */
import { Code } from './syntax.ts';

export interface Needs {
  /** The case starts timers of its own. */
  hasTimers: boolean;
  /** A library may hold back content for up to half a second after it has shown a fallback. */
  maySuspend: boolean;
  /** Whether the library exports that name. */
  has(name: string): boolean;
}

function settle({ hasTimers, maySuspend, has }: Needs): string {
  const turns = maySuspend ? 60 : 15;
  const flush = has('flush') ? 'await React.flush();\n  ' : '';
  const next = hasTimers ? 'turn = hasTimersLeft() ? 0 : turn + 1' : 'turn++';
  return `// Waits for ${hasTimers ? 'the timers, and for ' : ''}whatever the library has scheduled.
async function settle() {
  ${flush}for (let turn = 0; turn < ${turns}; ${next}) await new Promise((resolve) => setTimeout(resolve, 10));
}`;
}

const atOnce = ({ has }: Needs, action: string): string =>
  has('flushSync') ? `ReactDOM.flushSync(() => ${action})` : action;

const HELPERS: Record<string, string | ((needs: Needs) => string)> = {
  timersEnd: 'let timersEnd = 0;',
  startTimer: `function startTimer(action, delay = 0, ...values) {
  timersEnd = Math.max(timersEnd, Date.now() + delay);
  return setTimeout(action, delay, ...values);
}`,
  hasTimersLeft: `function hasTimersLeft() {
  return Date.now() < timersEnd;
}`,
  settle,
  runMicrotasks: `async function runMicrotasks(count = 100) {
  for (let done = 0; done < count; done++) await null;
}`,
  nextTask: `// Schedulers use setImmediate in Node, and a message in a browser.
function nextTask() {
  return new Promise((resolve) => {
    if (globalThis.setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}`,
  runTasks: `// Lets the library run only so many tasks, so that the next update finds it at work.
async function runTasks(count) {
  await runMicrotasks();
  for (let done = 0; done < count; done++) await nextTask().then(() => runMicrotasks());
}`,
  work: `function work(milliseconds) {
  for (const end = performance.now() + milliseconds; performance.now() < end; );
}`,

  roots: 'const roots = new Map();',
  renderRoot: (needs) => `function renderRoot(element, node, callback) {
  if (!roots.has(node)) roots.set(node, ReactDOM.createRoot(node));
  ${atOnce(needs, 'roots.get(node).render(element)')};
  callback?.();
}`,
  hydrateInto: (needs) => `function hydrateInto(element, node, callback) {
  if (roots.has(node)) return renderRoot(element, node, callback);
  ${atOnce(needs, 'roots.set(node, ReactDOM.hydrateRoot(node, element))')};
  callback?.();
}`,
  unmountRoot: `function unmountRoot(node) {
  const root = roots.get(node);
  root?.unmount ? root.unmount() : root?.render(null);
  return roots.delete(node);
}`,
  renderThroughState: ({ has }) => {
    const holder = has('useState')
      ? `function Holder() {
    const [, setState] = React.useState(null);
    root.refresh = () => setState(() => ({}));
    return root.element;
  }`
      : `class Holder extends React.Component {
    render() {
      root.refresh = () => this.setState({});
      return root.element;
    }
  }`;
    return `// This library mounts anew at each render, so later elements go through a component's state.
function renderThroughState(element, node) {
  if (roots.has(node)) return Object.assign(roots.get(node), { element }).refresh();
  const root = { element };
  roots.set(node, root);
  ${holder}
  ${has('render') ? 'ReactDOM.mount(<Holder />, node)' : 'ReactDOM.createRoot(node).render(<Holder />)'};
}`;
  },

  steps: 'const steps = [];',
  step: 'const step = (action, options) => steps.push({ action, ...options });',
  waitAfter: 'const waitAfter = ({ tasks }) => (tasks === undefined ? settle() : runTasks(tasks));',
  playEarlier: `// The fault shows only once the library has run other programs.
async function playEarlier(program, tools) {
  const page = [...document.body.childNodes];
  const [node, actions] = [document.createElement('div'), []];
  document.body.replaceChildren(node);
  program({ ...tools, container: node, step: (action) => actions.push(action) });
  for (const action of [...actions, () => ReactDOM.unmountComponentAtNode(node)]) {
    attempt(action);
    await settle();
  }
  document.body.replaceChildren(...page);
}`,

  markup: `// The tags and the text inside a node.
function markup(parent) {
  const show = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll('<', '&lt;');
    return node.localName ? \`<\${node.localName}>\${markup(node)}</\${node.localName}>\` : '';
  };
  return [...parent.childNodes].map(show).join('');
}`,
  visible: `// The tags and the text that a user sees inside a node.
function visible(parent) {
  const show = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (!node.localName || node.hidden || node.style?.display === 'none') return '';
    return \`<\${node.localName}>\${visible(node)}</\${node.localName}>\`;
  };
  return [...parent.childNodes].map(show).join('');
}`,
  visiblePage: `// The same for the first container, and for each other one inside its own tag.
function visiblePage() {
  const [first, ...others] = document.body.children;
  const show = (node) => visible(node) && \`<\${node.localName}>\${visible(node)}</\${node.localName}>\`;
  return visible(first) + others.map(show).join('');
}`,
  recordPaints: `// Notes what a browser could paint: the page after a task and its microtasks.
function recordPaints(look) {
  const seen = [look()];
  const observer = new MutationObserver(async () => {
    await runMicrotasks(50);
    if (look() !== seen.at(-1)) seen.push(look());
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  return seen;
}`,
  recordInsertions: `function recordInsertions() {
  const nodes = new Set();
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) for (const node of addedNodes) nodes.add(node);
  });
  observer.observe(document.body, { subtree: true, childList: true });
  return nodes;
}`,
  plain: `// A copy of a value as it is now, with a word in place of whatever is not plain data.
function plain(value) {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(plain);
  if (value.nodeType) return \`\${value.nodeName.toLowerCase()}\${value.id ? \`#\${value.id}\` : ''} node\`;
  if (value instanceof Error) return 'an error';
  if (value === window) return 'the window';
  if (value.preventDefault) return \`a \${value.type} event\`;
  if (value.render) return \`an instance\${value.props?.id ? \` with the id \${value.props.id}\` : ''}\`;
  if (value.$$typeof || (value.type && value.props)) return \`an element with the key \${value.key ?? null}\`;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, plain(each)]));
}`,

  errors: `// Whatever is thrown and not caught, in a browser or in Node.
const errors = [];
window.addEventListener('error', (event) => errors.push(event.error));
window.addEventListener('unhandledrejection', (event) => errors.push(event.reason));
for (const name of ['uncaughtException', 'unhandledRejection'])
  globalThis.process?.on?.(name, (error) => errors.push(error));`,
  attempt: `function attempt(action) {
  try {
    action();
  } catch (error) {
    errors.push(error);
  }
}`,
  errorOf: `function errorOf(action) {
  try {
    action();
  } catch (error) {
    return String(error);
  }
  return 'no error';
}`,

  log: 'const log = () => {};',
  watch: 'const watch = () => {};',
};

/** For code that asserts nothing, and prints what it sees. */
export const PRINTING_HELPERS = {
  log: 'const { log } = console;',
  watch: `// Prints the lifecycle of a class.
function watch({ name, prototype }) {
  const always = ['WillMount', 'DidMount', 'WillReceiveProps', 'WillUpdate', 'DidUpdate', 'WillUnmount'];
  const own = Object.getOwnPropertyNames(prototype).filter((key) => /omponent|^(render|getSnap)/.test(key));
  for (const method of new Set([...always.map((end) => 'component' + end), ...own])) {
    const original = prototype[method];
    prototype[method] = function (...args) {
      console.log(name, method, { args, props: this.props, state: this.state, context: this.context });
      return original?.apply(this, args);
    };
  }
}`,
  printPage: `const knownNodes = new Set();
function printPage() {
  const numbers = [...document.body.querySelectorAll('*')].map((node) => [...knownNodes.add(node)].indexOf(node));
  console.log('page:', document.body.innerHTML, 'numbers of its nodes:', numbers.join(' '));
}`,
};

/** What a case is given. These mean the same in the printed code. */
const TOOLS = ['log', 'watch', 'step', 'work'];

/** The variables that the printed code declares around a case. */
export const RESERVED_NAMES = [
  ...Object.keys({ ...HELPERS, ...PRINTING_HELPERS }).filter((name) => !TOOLS.includes(name)),
  ...['test', 'expect', 'main', 'program', 'play', 'knownNodes', 'lastStep', 'actual', 'expected'],
  ...['paints', 'nodesBefore', 'inserted', 'calls', 'seen', 'runs', 'held', 'renders', 'active'],
  ...['mounts', 'unmounts', 'instances', 'served', 'onServer', 'onClient', 'clockReadings'],
  ...['painted', 'nextPaint', 'longestTask', 'workInTask'],
];

/** The helpers that `text` uses, and those that they use. `prepare` edits each before that is looked at. */
export function helpersFor(
  text: string,
  needs: Needs,
  prepare: (helper: string) => string,
  replacements: Record<string, string> = {},
): string[] {
  const all = { ...HELPERS, ...replacements };
  const used = new Map<string, string>();
  const visit = (user: string): void => {
    for (const name of new Code(user).freeNames()) {
      const helper = Object.hasOwn(all, name) && !used.has(name) && all[name];
      if (!helper) continue;
      used.set(name, prepare(typeof helper === 'string' ? helper : helper(needs)));
      visit(used.get(name) as string);
    }
  };
  visit(text);
  return Object.keys(all).flatMap((name) => used.get(name) ?? []);
}
