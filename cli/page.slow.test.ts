import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { adapter } from '../api/fixtures/project.ts';
import { launchChromium } from '../oracle/chromium.ts';
import { lacksBrowser } from './fixtures/browser.ts';
import { user } from './fixtures/user.ts';

const MESSAGE = '</pre></template><img src=x><script>a</script>';

const FAULTY = adapter(`export function createElement(type, props, ...rest) {
  if (type === 'span' && rest[1]) throw new Error('${MESSAGE}');
  const keys = rest.flat().map((child) => child?.key);
  if (keys.some((key, index) => key && keys.indexOf(key) < index)) rest = [];
  return base.createElement(type === 'span' ? 'b' : type, props, ...rest);
}`);

test.skipIf(lacksBrowser)('the HTML report works offline, by keyboard and on a phone', async () => {
  const { check, path } = user({ 'a.ts': FAULTY });
  const { report } = await check('./a.ts --only dom --runs 40 --seed 1 --html out/r.html');
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({
    viewport: { width: 360, height: 700 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(path('out/r.html')).href);
  const shown = page.locator('.finding:visible');
  expect(requests).toHaveLength(1);
  expect(await shown.count()).toBe(report.findings.length);
  expect(await page.locator('pre:visible').count()).toBe(0);

  // Users' text stays text.
  expect(await shown.first().innerText()).toContain(MESSAGE);
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 1]);

  await page.getByLabel('Harm').selectOption('crash');
  expect(await shown.count()).toBe(1);
  const cells = (side) => shown.locator(`.sides td:${side}-child`).allTextContents();
  expect(await cells('first')).toContainEqual(expect.stringContaining('<span'));
  expect(await cells('last')).toContainEqual(expect.stringMatching(/^\(empty\)|^</));
  await page.getByLabel('Harm').selectOption('');
  await page.getByLabel('Search').fill('no such words');
  expect(await shown.count()).toBe(0);
  await page.getByLabel('Search').fill('another node in this place');
  const finding = report.findings.find(({ kind }) => kind === 'dom wrong node');
  expect(await shown.first().getAttribute('id')).toBe(finding.id);

  // From the search field past three filters to the row, and on to its first button.
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Enter'])
    await page.keyboard.press(key);
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(finding.source);

  const row = shown.locator('.sides tr:visible', { hasText: '<b></b>' }).first();
  const [left, right] = await Promise.all(
    ['.expected', '.actual'].map((side) => row.locator(side).boundingBox()),
  );
  expect([left.y === right.y, left.x < right.x]).toEqual([true, true]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);

  await page.getByLabel('Search').fill('share a key');
  await shown.first().locator('summary').first().click();
  await page.getByRole('link', { name: 'Rule 1.5' }).first().click();
  await page.locator('#rule-15-1\\.5[open] pre').waitFor();
});
