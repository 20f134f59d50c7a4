import type { Sides } from '../../oracle/side.ts';
import type { Feature } from '../../properties/features.ts';
import { featuresOn, loadSide } from '../../search/fixtures/in-process.ts';
import { startWatchdog } from '../../search/workers/watchdog.ts';

export interface Match extends Sides {
  available: Feature[];
}

/** An implementation against React 15, both in this process as they are in a worker. */
export async function againstReact15(impl: string): Promise<Match> {
  const limiter = startWatchdog();
  const [oracle, candidate] = [await loadSide('react15', limiter), await loadSide(impl, limiter)];
  return { oracle, candidate, available: await featuresOn(oracle, candidate) };
}
