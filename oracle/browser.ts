/** Runs programs in Chromium, with the same code inside the window as under jsdom. */
import type { Browser, Page as Tab } from 'playwright-core';
import type { Bundle } from '../impl/loader/bundle.ts';
import { launchChromium } from './chromium.ts';
import { loadPageScript } from './page-script.ts';
import { asFunction, type Job, LIBRARY_FILE, type Runner } from './runner.ts';
import { failureOf, stoppedTrace, type Trace } from './trace.ts';

/** The page is served from memory, and every other request is refused. */
const PAGE_URL = 'http://localhost/';

/** A browser's time limit also covers the messages to it and back. */
const GRACE = 5000;

export interface BrowserStage {
  runnerFor(bundle: Bundle): Runner;
  close(): Promise<void>;
}

export async function openBrowser(): Promise<BrowserStage> {
  const pageScript = await loadPageScript();
  const browser = await launchChromium();
  return {
    runnerFor: (bundle) => new BrowserRunner(browser, bundle, pageScript),
    close: () => browser.close(),
  };
}

class BrowserRunner implements Runner {
  private readonly browser: Browser;
  private readonly bundle: Bundle;
  private readonly pageScript: string;
  private tab: Tab | null = null;
  private isSpoiled = true;

  constructor(browser: Browser, bundle: Bundle, pageScript: string) {
    this.browser = browser;
    this.bundle = bundle;
    this.pageScript = pageScript;
  }

  async run({ code, fresh, timeLimit, ...observation }: Job): Promise<Trace> {
    if (fresh === 'window') await this.closeTab();
    const load = fresh || this.isSpoiled || !this.tab ? 'harness.page.load(harness.library);' : '';
    this.tab ??= await this.openTab();
    const running = this.tab.evaluate<string>(
      `${load} harness.page.runInBrowser(function (module) {${code}\n}, ${JSON.stringify(observation)})`,
    );
    const trace = await withinLimit(running, timeLimit + GRACE);
    this.isSpoiled = !!failureOf(trace);
    if (failureOf(trace)?.stopped) await this.closeTab();
    return trace;
  }

  private async openTab(): Promise<Tab> {
    const tab = await this.browser.newPage();
    await tab.route('**', (route) =>
      route.request().url() === PAGE_URL
        ? route.fulfill({
            contentType: 'text/html',
            body: '<!doctype html><body><input autofocus>',
          })
        : route.abort(),
    );
    await tab.goto(PAGE_URL);
    // A page heeds `autofocus` once, at some frame of the real clock, so that is used up here.
    await tab.waitForFunction('document.activeElement.autofocus');
    // The harness exists before the page takes note of its globals, so it outlives each wipe.
    await tab.evaluate(`globalThis.harness = {}; harness.page = ${this.pageScript}; 0`);
    await tab.addScriptTag({
      content: `harness.library = ${asFunction(this.bundle.code)}\n//# sourceURL=${LIBRARY_FILE}`,
    });
    return tab;
  }

  private async closeTab(): Promise<void> {
    await this.tab?.context().close();
    this.tab = null;
  }
}

function withinLimit(running: Promise<string>, milliseconds: number): Promise<Trace> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => resolve(stoppedTrace('time', `it was still running after ${milliseconds} ms`)),
      milliseconds,
    );
    running
      .then(
        (json) => resolve(JSON.parse(json)),
        (error) =>
          /crash/i.test(`${error}`)
            ? resolve(stoppedTrace('crash', "the browser's tab crashed"))
            : reject(error),
      )
      .finally(() => clearTimeout(timer));
  });
}
