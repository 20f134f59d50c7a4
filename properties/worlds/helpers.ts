/** The declarations that a program gets if it mentions their names. Each may use those before it. */
import { CONTAINERS, STORES } from './world.ts';

export const REFS = ['firstRef', 'otherRef'];
export const CONTEXTS = ['Theme', 'Locale', 'Account'];

const each = (names: string[], code: (name: string) => string): [string, string][] =>
  names.map((name) => [name, `const ${name} = ${code(name)};`]);

const cached = (name: string, promise: string): [string, string] => [
  name,
  `const ${name} = (key) => (cache[key] ??= ${promise});`,
];

/** Without this, React reports what it has recovered from: a planned error, or an update before hydration. */
const RECOVERS = ', { onRecoverableError() {} }';

const LOGGED_SUBSCRIPTION = `log('effect', 'subscription'); listeners.add(listener);
  return () => { log('cleanup', 'subscription'); listeners.delete(listener); };`;

interface Needs {
  /** A step may answer a request early. */
  responds: boolean;
  /** A render may throw. */
  fails: boolean;
  readsData: boolean;
  isServed: boolean;
  logsEffects: boolean;
}

export const helpers = ({
  responds,
  fails,
  readsData,
  isServed,
  logsEffects,
}: Needs): [name: string, code: string][] => [
  ...each(
    CONTAINERS.slice(1),
    (tag) => `document.body.appendChild(document.createElement('${tag}'))`,
  ),
  [
    'root',
    isServed ? 'let root;' : `const root = ReactDOM.createRoot(container${fails ? RECOVERS : ''});`,
  ],
  [
    'hydrate',
    `function hydrate(page) { root = ReactDOM.hydrateRoot(container, page${RECOVERS}); }`,
  ],
  ['isServer', 'let isServer = true;'],
  ...each(['navRoot'], () => `ReactDOM.createRoot(nav${fails ? RECOVERS : ''})`),
  ...each(CONTEXTS, () => "React.createContext('none')"),
  ['app', 'const app = {};'],
  ['waiting', 'const waiting = [];'],
  ['cache', 'const cache = {};'],
  [
    'later',
    `const later = (done) => ${responds ? '{ waiting.push(done); setTimeout(done, 1000); }' : 'setTimeout(done, 1000)'};`,
  ],
  cached('load', `new Promise(${readsData ? '(resolve) => later(() => resolve(key))' : 'later'})`),
  cached('loadAtOnce', 'Promise.resolve(key)'),
  // As in a server component's payload, which has arrived but is parsed only when it is asked for.
  cached('parseOnDemand', '{ then: (listener) => listener() }'),
  cached('loadForEver', 'new Promise(() => {})'),
  [
    'subscribeTo',
    `function subscribeTo(key) {
      if (cache[key]) return cache[key];
      const listeners = [];
      const request = { then: (listener) => (request.isDone ? listener() : listeners.push(listener)) };
      later(() => { request.isDone = true; for (const listener of listeners.splice(0)) listener(); });
      return (cache[key] = request);
    }`,
  ],
  [
    'read',
    `function read(request) {
      if (request.isDone) return;
      request.then(() => (request.isDone = true));
      throw request;
    }`,
  ],
  [
    'createStore',
    `function createStore(value = '') {
      const listeners = new Set();
      return {
        get: () => value,
        set(next) { value = next; for (const listener of [...listeners]) listener(); },
        subscribe(listener) { ${logsEffects ? LOGGED_SUBSCRIPTION : 'listeners.add(listener); return () => listeners.delete(listener);'} },
      };
    }`,
  ],
  ...each(STORES, () => 'createStore()'),
  [
    'loggedRef',
    `const loggedRef = (name, held) => (node) => {
      if (held) log('detach', name);
      if (node) log('attach', name);
      held = node;
    };`,
  ],
  ...each(REFS, (name) => `loggedRef('${name}')`),
  [
    'apply',
    "const apply = (state, change) => (typeof change === 'function' ? change(state) : change);",
  ],
  [
    'during',
    `function during(type, action) {
      const button = document.createElement('button');
      button.addEventListener(type, action);
      button.dispatchEvent(new Event(type));
    }`,
  ],
  [
    'fireAt',
    `function fireAt(index, type) {
      const nodes = container.querySelectorAll('*');
      nodes[index % nodes.length]?.dispatchEvent(new MouseEvent(type, { bubbles: true }));
    }`,
  ],
  ['nextAction', 'let nextAction;'],
  [
    'inForm',
    "const inForm = (Fields) => (props) => React.createElement('form', { action: () => nextAction() }, React.createElement(Fields, props));",
  ],
  [
    'submit',
    "function submit(action) { nextAction = action; document.querySelector('form').requestSubmit(); }",
  ],
  [
    'Portal',
    'const Portal = ({ into, children = null }) => ReactDOM.createPortal(children, into);',
  ],
  ['Broken', "function Broken() { throw new Error('planned'); }"],
  [
    'failure',
    "const failure = Promise.reject(new Error('planned')); failure.then(null, () => {});",
  ],
  ['Rejected', 'const Rejected = () => React.use(failure);'],
  [
    'Boundary',
    `class Boundary extends React.Component {
      static getDerivedStateFromError() { return { hasFailed: true }; }
      render() { return this.state?.hasFailed ? 'failed' : this.props.children ?? null; }
    }`,
  ],
];
