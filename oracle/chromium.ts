/** Starts the system's Chromium. The tooling for that is optional, and loaded only here. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import { InputError, messageOf } from '../impl/loader/input-error.ts';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const MAC_APPS = ['Chromium', 'Google Chrome'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

export function findChromium(): string {
  const { RECONFORM_BROWSER: setting, PATH = '' } = process.env;
  const onPath = (command: string): string[] =>
    PATH.split(delimiter)
      .filter(Boolean)
      .map((folder) => join(folder, command));
  const places = setting
    ? [setting, ...onPath(setting)]
    : [...COMMANDS.flatMap(onPath), ...MAC_APPS];
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  throw new InputError(
    setting
      ? `RECONFORM_BROWSER names ${setting}, which does not exist. Set it to the path of Chromium or Chrome.`
      : 'No Chromium or Chrome is on the PATH. Install one (on Debian: apt install chromium), or set RECONFORM_BROWSER to its path.',
  );
}

function loadPlaywright(): BrowserType {
  for (const base of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(base)('playwright-core').chromium;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new InputError(
    'Running in a browser needs playwright-core. Install it: npm install --save-dev playwright-core',
  );
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  const chromium = loadPlaywright();
  try {
    return await chromium.launch({
      executablePath,
      args: ['--disable-gpu', '--disable-quic', ...args],
    });
  } catch (error) {
    const [cause] = messageOf(error).split('\n');
    throw new InputError(
      `Cannot start ${executablePath}: ${cause}. Set RECONFORM_BROWSER to a working Chromium or Chrome.`,
    );
  }
}
