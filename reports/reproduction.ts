/** A case as plain React code that needs nothing of ours and prints what it sees, for a bug report. */
import type { Case } from '../api/files/report.ts';
import type { Symptom } from '../oracle/difference.ts';

type Subject = Pick<Case, 'source'> & Partial<Pick<Case, 'symptom' | 'difference' | 'earlier'>>;

const WRAPPED = /^export default function \(\{[\w\s,]*\}\) \{\n([\s\S]*)\n\}\s*$/;
const TOOLS = '{ React, ReactDOM, container, log, watch, step, work }';

const WATCH = `// Prints the lifecycle of a class.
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
}`;

const ROOTS = `import * as DOM from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';

const roots = new Map();
const ReactDOM = {
  ...DOM,
  render(element, node) {
    if (!roots.has(node)) roots.set(node, createRoot(node));
    DOM.flushSync(() => roots.get(node).render(element));
  },
  hydrate: (element, node) => roots.set(node, hydrateRoot(node, element)),
  unmountComponentAtNode(node) {
    roots.get(node)?.unmount();
    return roots.delete(node);
  },
};`;

const CONCURRENT_ROOTS = `import * as DOM from 'react-dom';
import { createRoot } from 'react-dom/client';

const ReactDOM = { ...DOM, createRoot };`;

const WORK = `function work(milliseconds) {
  for (const end = performance.now() + milliseconds; performance.now() < end; );
}`;

/** `patience` is how long a page must be still to count as at rest. */
const player = (
  patience: number,
): string => `// Plays the steps, and prints the visible page whenever a task has changed it.
(async () => {
  const inside = (node) => [...node.childNodes].map(visible).join('');
  const visible = (node) => {
    if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : '';
    return node.style.display === 'none' ? '' : \`<\${node.localName}>\${inside(node)}</\${node.localName}>\`;
  };
  const shown = (node) => (node === container ? inside(node) : inside(node) && visible(node));
  const containers = (node) => (node ? [node, ...containers(node.nextElementSibling)] : []);
  const { port1, port2 } = new MessageChannel();
  const nextTask = () => new Promise((resolve) => port2.postMessage(((port1.onmessage = resolve), null)));
  let screen = '';
  for (const [index, [action, { tasks, shows, ...others } = {}]] of steps.entries()) {
    console.log(\`step \${index + 1}\`);
    action();
    for (let done = 0, changed = performance.now(); ; done++) {
      for (let microtask = 0; microtask < 100; microtask++) await null;
      const painted = containers(container).filter((node) => node.localName !== 'script').map(shown).join('');
      if (painted !== screen) changed = performance.now();
      if (painted !== screen) console.log('paints', (screen = painted));
      if (tasks === undefined ? performance.now() > changed + ${patience} : done === tasks) break;
      await nextTask();
    }
    if (shows !== undefined && shows !== screen) console.log('but should show', shows);
    if (Object.keys(others).length > 0) console.log('expects', JSON.stringify(others));
  }
  port1.close();
})();`;

const TASK_COUNTER = `// Counts the tasks that the library schedules.
let scheduled = 0;
const { postMessage } = MessagePort.prototype;
MessagePort.prototype.postMessage = function (data) {
  if (!new Error().stack.includes('nextTask') && ++scheduled % 200 === 0) console.log(scheduled, 'tasks');
  postMessage.call(this, data);
};`;

/** The law that is broken, or else the aspect that differs. */
function topicOf({ aspect, how, subject }: Partial<Symptom> = {}): string {
  return (aspect === 'law' ? subject : how === 'instances' ? how : aspect) ?? '';
}

/** For the topics that markup does not show: what else each step prints. */
const EXTRA_VIEWS: [topics: string[], setUp: string, view: string][] = [
  [
    ['identity', 'keys'],
    'const seen = new Set();',
    "'node numbers:', [...container.querySelectorAll('*')].map((node) => [...seen.add(node)].indexOf(node))",
  ],
  [
    ['moves'],
    `const inserted = [];
new MutationObserver((records) => inserted.push(...records.flatMap((record) => [...record.addedNodes])))
  .observe(container, { childList: true, subtree: true });`,
    "'inserted at:', inserted.splice(0).map((node) => [...(node.parentNode?.childNodes ?? [])].indexOf(node))",
  ],
  [
    ['live'],
    `const stateOf = (node) => {
  const { value, checked, selected, muted, selectionStart } = node;
  return { value, checked, selected, muted, selectionStart, focus: node === document.activeElement };
};`,
    "[...container.querySelectorAll('*')].map(stateOf)",
  ],
];

/** `react` is the major version that it is written for, if that is known. */
export function reproduction(subject: Subject, react: number | null): string {
  const { difference } = subject;
  const topic = topicOf(subject.symptom);
  const program = programOf(subject).replace(/\bReactDOM\.(?=renderToSt)/g, 'ReactDOMServer.');
  const [, setUp, view] = EXTRA_VIEWS.find(([topics]) => topics.includes(topic)) ?? [];
  const isTimeline = /\b(shows|tasks):/.test(program);
  const roots = react && react >= 19 ? ROOTS : "import ReactDOM from 'react-dom';";
  const opening = [
    difference && `// ${difference.replace(/\s+/g, ' ')}`,
    "import React from 'react';",
    program.includes('ReactDOMServer.') && "import ReactDOMServer from 'react-dom/server';",
    program.includes('ReactDOM.createRoot') ? CONCURRENT_ROOTS : roots,
  ];
  const tools = [
    "const container = document.body.appendChild(document.createElement('div'));",
    'const steps = [];',
    isTimeline
      ? 'const step = (...parts) => steps.push(parts);'
      : 'const step = (action) => steps.push(action);',
    /\bwork\b/.test(program) && WORK,
    topic === 'rest' && TASK_COUNTER,
    /\blog\b/.test(program) && 'const { log } = console;',
    setUp,
  ];
  const ending = `(async () => {
  for (const [index, action] of steps.entries()) {
    action();
    for (let wait = 0; wait < 10; wait++) await new Promise((resolve) => setTimeout(resolve, 20));
    console.log(\`after step \${index + 1}:\`, document.body.innerHTML${view ? `, ${view}` : ''});
  }
})();`;
  const blocks = [
    opening,
    tools,
    [program],
    [/\bwatch\b/.test(program) && WATCH],
    [isTimeline ? player(program.includes('setTimeout') ? 3500 : 500) : ending],
  ];
  const texts = blocks.map((lines) => lines.filter(Boolean).join('\n'));
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

function programOf({ source, symptom, earlier }: Subject): string {
  const [, body] = WRAPPED.exec(source.trim()) ?? [];
  // A body with a return of its own, or with text that spans lines, cannot be moved out.
  if (body && !/^ {2}return\b|\x60/m.test(body))
    return outspoken(body.replace(/^ {2}/gm, ''), topicOf(symptom));
  const calls = earlier ? '[...earlier, program]' : '[program]';
  const tools = /\bwork\b/.test(source) ? TOOLS : TOOLS.replace(', work', '');
  const named = source.trim().replace(/^export default /m, 'const program = ');
  return `${named};\nfor (const each of ${calls}) each(${tools});`;
}

/** The laws need no logs, so shrinking has left their cases silent. */
function outspoken(body: string, topic: string): string {
  if (/\bshows:/.test(body)) return body;
  if (topic === 'unmount' || topic === 'instances')
    return body.replace(/^class (\w+) extends [\s\S]*?^\}(?!\nwatch)/gm, '$&\nwatch($1);');
  if (!['callbacks', 'refs', 'effects'].includes(topic)) return body;
  return body
    .replace(/\((\w*)\) => \{\}/g, (_, name) => `(${name}) => log('called'${name && `, ${name}`})`)
    .replace(/function \(\) \{\}/g, "() => log('called')");
}
