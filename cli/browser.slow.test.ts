import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { caseFile, onSpan, TURNS_SPANS_INTO_B } from '../api/fixtures/project.ts';
import { agreeInBrowser } from '../bench/in-browser.ts';
import { findChromium, launchChromium } from '../oracle/chromium.ts';
import { user } from './fixtures/user.ts';

/** These tests are skipped where there is no browser, except in CI, where they then fail. */
const lacksBrowser = (() => {
  try {
    return !findChromium();
  } catch {
    return !process.env.CI;
  }
})();

afterEach(() => vi.unstubAllEnvs());

test('without a browser, it says what to install', () => {
  vi.stubEnv('RECONFORM_BROWSER', '/nowhere/chromium');
  expect(findChromium).toThrow(
    /RECONFORM_BROWSER names \/nowhere\/chromium, which does not exist\. Set it/,
  );
});

describe.skipIf(lacksBrowser)('in Chromium', () => {
  test('the reference agrees with React 15', async () => {
    const { runs, findings } = await agreeInBrowser(1, 5);
    expect(findings.map(({ difference, source }) => `${difference}\n${source}`)).toEqual([]);
    expect(runs).toBeGreaterThan(70);
  });

  test('replay --browser runs a case on both sides', async () => {
    const source = caseFile(
      "step(() => ReactDOM.render(<span>{/jsdom/.test(navigator.userAgent) ? 'jsdom' : 'real'}</span>, container));",
    );
    const { code, stdout } = await user({ 'a.ts': TURNS_SPANS_INTO_B, 'c.jsx': source }).run(
      'replay c.jsx --impl ./a.ts --browser',
    );
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining('should hold `<span>real</span>` but holds `<b>real</b>`'),
    ]);
  });

  test("the HTML report stands alone, and shows users' text as text", async () => {
    const message = '</pre><img src=x><script>1</script>';
    const { check, path } = user({
      'a.ts': onSpan(`if (rest[1]) throw new Error('${message}'); type = 'b';`),
    });
    const { report } = await check('./a.ts --only dom --runs 25 --seed 1 --html out/r.html');
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      const requests = [];
      page.on('request', (request) => requests.push(request.url()));
      await page.goto(pathToFileURL(path('out/r.html')).href);
      expect(requests).toHaveLength(1);
      expect(await page.locator('.properties tr').nth(1).innerText()).toMatch(/dom\s+failed/);
      expect(await page.locator('article').count()).toBe(report.findings.length);
      expect(await page.locator('body').innerText()).toContain(message);
      expect(await page.locator('img, script').count()).toBe(0);
      expect(await page.locator('article .hljs-keyword').first().innerText()).toBe('export');

      const row = page.locator('.sides tr', { hasText: '<b></b>' }).first();
      const [left, right] = [
        await row.locator('.expected').boundingBox(),
        await row.locator('.actual').boundingBox(),
      ];
      expect([left.y === right.y, left.x < right.x]).toEqual([true, true]);
    } finally {
      await browser.close();
    }
  });
});
