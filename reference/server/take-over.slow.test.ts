/** In Chromium, either side's client takes over a page that the other's server rendered in Node. */
import { afterAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../oracle/chromium.ts';
import { PAIRS, sourceOf } from '../fixtures/reacts.ts';

/** As text, since it runs both here and in the page. */
const APP = `({ createElement: h, Component }, isWholePage) => {
  const Nothing = () => null;
  class App extends Component {
    state = { count: 0 };
    render() {
      const { count } = this.state;
      const rows = count ? ['c', 'a', 'd'] : ['a', 'b', 'c'];
      return h('main', { style: { marginTop: 4 }, title: '"<&>' },
        h('button', { onClick: () => this.setState({ count: count + 1 }) }, 'clicked ', count),
        h(Nothing),
        h('ul', { ref: (node) => { globalThis.list = node; } }, rows.map((row) => h('li', { key: row }, row))),
        h('pre', null, '\\n<script>'),
        h('input', { defaultValue: 'text' }),
        h('textarea', { defaultValue: 'draft' }),
        h('select', { defaultValue: 'b' }, h('option', null, 'a'), h('option', null, 'b')),
        h('svg', { viewBox: '0 0 1 1' }, h('linearGradient'), h('use', { xlinkHref: '#a' })),
        h('p', { dangerouslySetInnerHTML: { __html: '<b>raw</b>' } }));
    }
  }
  return isWholePage ? h('html', null, h('head'), h('body', null, h(App))) : h(App);
}`;

const takeOver = (library, isWholePage) => `{
  const React = ${library};
  const observer = new MutationObserver(() => {});
  observer.observe(document, { subtree: true, childList: true, characterData: true });
  const container = ${isWholePage ? 'document' : 'document.querySelector("#root")'};
  (React.hydrate ?? React.render)((${APP})(React, ${isWholePage}), container);
  ({ changes: observer.takeRecords().length, hasRef: list === document.querySelector('ul') });
}`;

const browser = await launchChromium();
afterAll(() => browser.close());

describe.each(PAIRS)('React $version', ({ reference, react, names }) => {
  test.each([
    [names[1], 'a container', reference],
    [names[1], 'the document', reference],
    [names[0], 'a container', react],
    [names[0], 'the document', react],
  ])("%s takes over the other's markup in %s", async (client, place, server) => {
    const isWholePage = place === 'the document';
    const markup = server.renderToString(new Function(`return ${APP}`)()(server, isWholePage));
    const page = await browser.newPage();
    await page.setContent(
      `<!doctype html>${isWholePage ? markup : `<div id="root">${markup}</div>`}`,
    );
    const row = await page.$('li');

    const result = await page.evaluate(takeOver(await sourceOf(client), isWholePage));
    expect(result).toEqual({ changes: 0, hasRef: true });
    await page.click('button');
    expect(await page.textContent('button')).toBe('clicked 1');
    expect(await page.textContent('ul')).toBe('cad');
    expect(await row.evaluate((node) => node === list.children[1])).toBe(true);
  });
});
