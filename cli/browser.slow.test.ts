import { afterEach, describe, expect, test, vi } from 'vitest';
import { caseFile, TURNS_SPANS_INTO_B } from '../api/fixtures/project.ts';
import { agreeInBrowser } from '../bench/in-browser.ts';
import { findChromium } from '../oracle/chromium.ts';
import { lacksBrowser } from './fixtures/browser.ts';
import { user } from './fixtures/user.ts';

afterEach(() => vi.unstubAllEnvs());

test('without a browser, it says what to install', () => {
  vi.stubEnv('RECONFORM_BROWSER', '/nowhere/chromium');
  expect(findChromium).toThrow(
    /RECONFORM_BROWSER names \/nowhere\/chromium, which does not exist\. Set it/,
  );
});

describe.skipIf(lacksBrowser)('in Chromium', () => {
  test('the reference agrees with React 15', async () => {
    const { runs, findings } = await agreeInBrowser(1, 3);
    expect(findings.map(({ difference, source }) => `${difference}\n${source}`)).toEqual([]);
    expect(runs).toBeGreaterThan(45);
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
});
