/** In Chromium: how soon a key shows in its field, while a transition renders 10,000 slow rows. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { launchChromium } from '../../oracle/chromium.ts';
import { quantile, table } from '../figures.ts';
import type { Measure } from './measure.ts';
import { openPage } from './page.ts';

const LIBRARIES = ['fiber', 'react19'];
const BURSTS = 20;
const KEYS = 11;

/** The pauses vary, so that the keys fall anywhere in a slice. Then the transition may finish. */
async function typeBurst(page: Page): Promise<void> {
  await page.focus('input');
  for (let key = 0; key < KEYS; key++) {
    await page.keyboard.press('a');
    await sleep(60 + key * 7);
  }
  await page.waitForFunction('work.listed === work.typed');
}

export async function measureEcho(): Promise<Measure[]> {
  const browser = await launchChromium([]);
  try {
    const pages = await Promise.all(
      LIBRARIES.map((name) => openPage(browser, name, 'echo-workload')),
    );
    for (let burst = 0; burst < BURSTS; burst++) for (const page of pages) await typeBurst(page);
    const delays = await Promise.all(pages.map((page) => page.evaluate<number[]>('work.delays')));
    const rows = delays.map((each, index) => [
      `${LIBRARIES[index]}`,
      each.length,
      ...[0.25, 0.5, 0.95].map((share) => quantile(each, share).toFixed(1)),
    ]);
    const heads = ['Library', 'Keys', 'Lower quartile', 'Median', '95th percentile'];
    console.log(`Chromium ${browser.version()}, milliseconds\n\n${table(heads, rows)}`);
    const [own = 0, react = 0] = delays.map((each) => quantile(each, 0.5));
    const what = "A key's median echo during a transition, Fiber over React 19";
    return [{ what, value: own / react, unit: '×', target: ['at most', 1] }];
  } finally {
    await browser.close();
  }
}
