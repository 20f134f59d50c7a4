import { expect, onTestFinished, test, vi } from 'vitest';
import { WorkerPool } from './pool.ts';
import { exec } from './processes.ts';

vi.mock('./processes.ts', async (original) => ({
  ...(await original()),
  exec: vi.fn(),
  startProcesses() {},
  stopProcesses() {},
}));

const side = { file: 'a.json', exported: [] };

function performAfter(deaths) {
  const pool = new WorkerPool(1);
  onTestFinished(() => pool.close());
  exec.mockReset().mockResolvedValue('done');
  for (let count = 0; count < deaths; count++)
    exec.mockRejectedValueOnce(new Error('Workerpool Worker terminated Unexpectedly'));
  return pool.perform('survey', { candidate: side, oracle: side }, [[]]);
}

test('a task outlives the death of its worker, also once its sides are isolated', async () => {
  expect(await performAfter(2)).toBe('done');
  expect(exec.mock.calls.map(([, , [, isolate]]) => isolate)).toEqual([false, true, true]);
});

test('a task that kills every worker is given up', async () => {
  await expect(performAfter(3)).rejects.toThrow('terminated');
});
