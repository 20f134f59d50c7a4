import type { Browser, Page } from 'playwright-core';
import { bundle } from '../../impl/loader/bundle.ts';
import { loadImplementation } from '../../impl/loader/load.ts';
import { inPackage } from '../../impl/loader/package-root.ts';

/** An isolated page gets a finer clock. */
const HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** The page's `work` is what the module's `workload` makes of the library. */
export async function openPage(browser: Browser, library: string, module: string): Promise<Page> {
  const [adapter, work] = await Promise.all([
    loadImplementation(library),
    bundle('workload', { entryPoints: [inPackage(`dist/bench/speed/${module}.js`)] }),
  ]);
  const exportsOf = (code: string): string =>
    `((module) => { ${code}\n return module.exports; })({})`;
  const page = await browser.newPage();
  await page.route('**', (route) =>
    route.fulfill({ contentType: 'text/html', headers: HEADERS, body: '<!doctype html><body>' }),
  );
  await page.goto('http://localhost/');
  await page.addScriptTag({
    content: `const { adapter } = ${exportsOf(adapter.code)}; window.work = ${exportsOf(work.code)}.workload({ ...adapter.default, ...adapter });`,
  });
  return page;
}
