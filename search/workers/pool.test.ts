import { expect, onTestFinished, test, vi } from 'vitest';
import { WorkerPool } from './pool.ts';

const side = { file: 'a.json', exported: [] };

function performAfter(deaths) {
  const workers = new WorkerPool(1);
  const exec = vi.spyOn(workers.pool, 'exec').mockResolvedValue('done');
  onTestFinished(() => {
    exec.mockRestore();
    return workers.close();
  });
  for (let count = 0; count < deaths; count++)
    exec.mockRejectedValueOnce(new Error('Workerpool Worker terminated Unexpectedly'));
  return { exec, result: workers.perform('replay', { candidate: side, oracle: side }, []) };
}

test('a task outlives the death of its worker, also once its sides are isolated', async () => {
  const { exec, result } = performAfter(2);
  expect(await result).toBe('done');
  expect(exec.mock.calls.map(([, [, isolate]]) => isolate)).toEqual([false, true, true]);
});

test('a task that kills every worker is given up', async () => {
  await expect(performAfter(3).result).rejects.toThrow('terminated');
});
