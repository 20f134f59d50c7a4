// @vitest-environment jsdom
import { expect, onTestFinished, test, vi } from 'vitest';
import { createElement, createRoot } from './index.ts';
import { act } from './test-utils.ts';

test('an async act rejects with the error of its render', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  function Broken() {
    throw new Error('planned');
  }
  const root = createRoot(document.createElement('div'));
  await expect(act(async () => root.render(createElement(Broken)))).rejects.toThrow('planned');
});
