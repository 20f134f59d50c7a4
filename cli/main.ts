#!/usr/bin/env node
/** Most of a replay is loading: ours here, and jsdom's in its worker. This starts both at once. */
import { withEarlyWorker } from '../api/early-worker.ts';

const run = (): Promise<unknown> => import('./program.ts');

await (process.argv[2] === 'replay' ? withEarlyWorker(run) : run());
