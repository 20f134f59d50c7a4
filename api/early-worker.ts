/** Apart from the rest, so that it loads next to nothing. */
export { withEarlyWorker } from '../search/workers/processes.ts';
