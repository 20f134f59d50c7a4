/** Starts an installed Chromium or Chrome. The tooling for that is optional, and loaded only here. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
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

/** Where an installer puts it, which is not on the PATH. */
function usualPlaces(): string[] {
  const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': programs32 } = process.env;
  const onWindows = [LOCALAPPDATA, PROGRAMFILES, programs32].flatMap((folder) =>
    folder
      ? ['Google/Chrome', 'Chromium'].map((name) => join(folder, name, 'Application/chrome.exe'))
      : [],
  );
  const onMac = ['/', homedir()].flatMap((folder) =>
    ['Chromium', 'Google Chrome'].map((name) =>
      join(folder, `Applications/${name}.app/Contents/MacOS/${name}`),
    ),
  );
  return [...onWindows, ...onMac];
}

/** `own` is where Playwright keeps its own Chromium, if that has been installed. */
export function findChromium(own = loadPlaywright().executablePath()): string {
  const { RECONFORM_BROWSER: setting, PATH = '' } = process.env;
  const onPath = (command: string): string[] =>
    PATH.split(delimiter)
      .filter(Boolean)
      .map((folder) => join(folder, command));
  const places = setting
    ? [setting, ...onPath(setting)]
    : [...COMMANDS.flatMap(onPath), own, ...usualPlaces()];
  const found = places.find((place) => existsSync(place));
  if (found) return found;
  throw new InputError(
    setting
      ? `RECONFORM_BROWSER names ${setting}, which does not exist. Set it to the path of Chromium or Chrome.`
      : 'No Chromium or Chrome was found. Install one (npx playwright-core install chromium), or set RECONFORM_BROWSER to its path.',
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
