import { afterEach, expect, test, vi } from 'vitest';
import { project } from '../api/fixtures/project.ts';
import { findChromium } from './chromium.ts';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['on the PATH', 'bin/google-chrome'],
  ["Playwright's own", 'playwright/chrome'],
  ['on Windows', 'Program Files/Google/Chrome/Application/chrome.exe'],
  ["in a Windows user's folder", 'AppData/Google/Chrome/Application/chrome.exe'],
  ['on macOS', 'Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
])('a browser is found: %s', (_, file) => {
  const { path } = project({ [file]: '' });
  vi.stubEnv('RECONFORM_BROWSER', undefined);
  const folders = {
    PATH: 'bin',
    PROGRAMFILES: 'Program Files',
    LOCALAPPDATA: 'AppData',
    HOME: '.',
  };
  for (const [name, folder] of Object.entries(folders)) vi.stubEnv(name, path(folder));
  expect(findChromium(path('playwright/chrome'))).toBe(path(file));
});
