/** Probes for markup and its hydration. */
import { classOf, type Probes, step, THROWS } from './probe.ts';

const send = (jsx: string, method = 'renderToString'): string =>
  step(`{ container.innerHTML = ReactDOM.${method}(${jsx}); }`);

const hydrate = (jsx: string): string => step(`ReactDOM.hydrate(${jsx}, container)`);

export const SERVER: Probes = {
  server: { program: [send('<div>a</div>')], ends: 'a' },
  'static-markup': { program: [send('<div>a</div>', 'renderToStaticMarkup')], ends: 'a' },
  'nested-markup': {
    using: ['inner-html'],
    program: [
      classOf(
        'A',
        '<div dangerouslySetInnerHTML={{ __html: ReactDOM.renderToStaticMarkup(<b>a</b>) }} />',
      ),
      send('<A />'),
    ],
    ends: 'a',
  },
  // Whether they are escaped is for the law to say.
  'special-characters': { program: [send("<div>{'a & b'}</div>")], ends: 'a & b' },
  'server-errors': { program: [send('<div>{{ a: 1 }}</div>')], ends: THROWS },

  hydration: {
    program: [
      'let node;',
      send('<div>a</div>'),
      step('{ node = container.firstElementChild; }'),
      hydrate('<div>a</div>'),
      step("node.append(' kept')"),
    ],
    ends: 'a kept',
  },
  mismatches: { program: [send('<div>a</div>'), hydrate('<div>b</div>')], ends: 'b' },
  'early-input': {
    program: [
      send('<input />'),
      step("{ container.firstElementChild.value = 'typed'; }"),
      hydrate('<input />'),
      step('container.append(container.firstElementChild.value)'),
    ],
    ends: 'typed',
  },
  'document-roots': {
    program: [
      'const draw = (word) => <html><head /><body>{word}</body></html>;',
      "const whole = new DOMParser().parseFromString(ReactDOM.renderToString(draw('a')), 'text/html');",
      step("ReactDOM.hydrate(draw('a'), whole)"),
      step("ReactDOM.render(draw('b'), whole)"),
      step('container.append(whole.body.textContent)'),
    ],
    ends: 'b',
  },
};
