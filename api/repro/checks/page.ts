/** Checks that read the page: its nodes, their attributes and live state, and which of them were kept or moved. */
import { type Code, quoted } from '../../../reports/repro/syntax.ts';
import type { Read } from '../trial.ts';
import type { Check, Checks, Difference, Proposal, Reads } from './check.ts';

/** An element, and the expression for it. */
type Found = [expression: string, element: Element];

const LIVE = ['value', 'checked', 'selected', 'muted', 'selectionStart', 'selectionEnd'];

/** Each container, by the case's own name for it if it has one, and the body of each frame. */
function containersIn(code: Code, read: Read): Found[] {
  const body = read('document.body') as Element;
  const names = ['container', ...code.variableNames()];
  const containers = [...(body.children ?? [])].map((node, index): Found => {
    const name = names.find((each) => read(each) === node);
    return [name ?? `document.body.children[${index}]`, node];
  });
  const frames = [...containers, ...containers.flatMap(elementsIn)].flatMap(([name, node]) => {
    const inner = (node as HTMLIFrameElement).contentDocument?.body;
    return inner ? [[`${name}.contentDocument.body`, inner] as Found] : [];
  });
  return [...containers, ...frames];
}

function elementsIn([container, node]: Found): Found[] {
  return [...node.querySelectorAll('*')].map((element) => {
    const tag = /^[a-z][a-z\d-]*$/.test(element.localName) ? element.localName : '*';
    const index = [...node.querySelectorAll(tag)].indexOf(element);
    const query = index === 0 ? `querySelector('${tag}')` : `querySelectorAll('${tag}')[${index}]`;
    return [`${container}.${query}`, element];
  });
}

/** Those of both pages, since either may have one that the other lacks. */
const onBoth = ({ expected, actual }: Reads, find: (read: Read) => Found[]): Found[] => [
  ...find(expected),
  ...find(actual),
];

const allElements = (code: Code, reads: Reads): Found[] =>
  onBoth(reads, (read) => containersIn(code, read).flatMap(elementsIn));

/** A style is read by its declarations, whose order and spelling no application relies on. */
function attributeReadings([name, element]: Found, only?: string): string[] {
  const attributes = element
    .getAttributeNames()
    .filter((each) => !each.startsWith('data-react') && (only ?? each) === each);
  return attributes.flatMap((attribute) => {
    const whole = `${name}.getAttribute(${quoted(attribute)})`;
    if (attribute.includes(':'))
      return [whole, `${name}.getAttributeNode(${quoted(attribute)}).namespaceURI`];
    if (attribute !== 'style') return whole;
    const properties = Array.from((element as HTMLElement).style ?? []);
    return [...properties.map((each) => `${name}.style.getPropertyValue(${quoted(each)})`), whole];
  });
}

function liveReadings([name, element]: Found, only?: string): string[] {
  const focus = `${name}.matches(':focus')`;
  if (only === 'focus') return [focus];
  const isField = /^(input|textarea|option|video|audio)$/.test(element.localName);
  const properties = LIVE.filter(
    (each) => isField && each in element && each.startsWith(only ?? ''),
  );
  return properties.map((property) => `${name}.${property}`);
}

const proposals = (expressions: string[]): Proposal[] =>
  [...new Set(expressions)].map((actual) => ({ actual }));

const ofElements = (code: Code, readings: (element: Found) => string[]): Check => ({
  propose: (reads) => proposals(allElements(code, reads).flatMap(readings)),
});

export const nodeChecks: Checks = (code) => [
  {
    propose: (reads) =>
      proposals(
        onBoth(reads, (read) => containersIn(code, read)).map(([name]) => `markup(${name})`),
      ),
  },
];

export const attributeChecks: Checks = (code, { aspect, name }) => [
  ofElements(code, (element) =>
    attributeReadings(element, aspect === 'attribute' ? name?.replace(/\(.*/, '') : undefined),
  ),
];

export const liveChecks: Checks = (code, { aspect, name }) => [
  ofElements(code, (element) => liveReadings(element, aspect === 'live' ? name : undefined)),
];

/** All that the page shows. Nodes that differ only in their attributes may be in another order. */
export const pageChecks: Checks = (code, difference) => [
  ...nodeChecks(code, difference),
  ofElements(code, ([name]) => [`${name}.namespaceURI`]),
  ...attributeChecks(code, difference),
  ...liveChecks(code, difference),
];

const NODES_BEFORE = "const nodesBefore = [...document.body.querySelectorAll('*')];";

export const identityChecks: Checks = (code, { aspect }) => [
  {
    before: NODES_BEFORE,
    propose(reads) {
      const names = allElements(code, reads).map(([name]) => name);
      const isKept = (name: string): string => `nodesBefore.includes(${name})`;
      // The law of keys asks only that nodes are kept. A library may keep more than React does.
      const asked = names.filter((name) => aspect !== 'law' || reads.expected(isKept(name)));
      const numbers = asked.map((name) => `nodesBefore.indexOf(${name})`);
      return proposals([...asked.map(isKept), ...numbers]);
    },
  },
];

export const moveChecks: Checks = (code) => [
  {
    before: 'const inserted = recordInsertions();',
    propose: (reads) =>
      proposals(allElements(code, reads).map(([name]) => `inserted.has(${name})`)),
  },
];

/** The law of markup holds a library to its own client, which need not do as React does. */
export function serverChecks(code: Code, _: Difference): Check[] {
  return code.calls(/^renderToSt(ring|aticMarkup)$/).flatMap((call) => {
    const [element] = call.arguments ?? [];
    if (!element) return [];
    const { start, end } = element;
    return {
      source: code.edited([[start, end, `(served = ${code.textOf(element)})`]]),
      declarations: 'let served;',
      after: `const [onServer, onClient] = [document.createElement('div'), document.createElement('div')];
onServer.innerHTML = ${code.textOf(call.callee)}(served);
ReactDOM.render(served, onClient);
await settle();`,
      propose: ({ actual }) => serverAgainstClient(actual),
    };
  });
}

function serverAgainstClient(read: Read): Proposal[] {
  const elements = ['onServer', 'onClient'].flatMap((name) =>
    elementsIn(['onServer', read(name) as Element]),
  );
  // Markup has only attributes for a control's state, so that is compared live instead.
  const isState = (each: string): boolean => /'(value|checked|selected)'\)$/.test(each);
  const readings = [
    'markup(onServer)',
    ...elements.flatMap((each) => liveReadings(each)),
    ...elements.flatMap((each) => attributeReadings(each)).filter((each) => !isState(each)),
  ];
  return readings.map((actual) => ({ actual, expected: actual.replace('onServer', 'onClient') }));
}
