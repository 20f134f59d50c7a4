import { loadImplementation } from '../../impl/loader/load.ts';
import { loadPageScript } from '../../oracle/page-script.ts';
import { Sandbox } from '../../oracle/sandbox.ts';
import type { Feature } from '../../properties/features.ts';
import { featuresOn } from '../../properties/probe/survey.ts';
import type { Contestants } from '../../properties/search/judge.ts';
import { startWatchdog } from '../../properties/search/watchdog.ts';

export interface Match extends Contestants {
  available: Feature[];
}

/** An implementation against React 15, both in this process as they are in a worker. */
export async function againstReact15(impl: string): Promise<Match> {
  const [pageScript, limiter] = [await loadPageScript(), startWatchdog()];
  const bundle = await loadImplementation(impl);
  const oracle = new Sandbox(await loadImplementation('react15'), pageScript, limiter);
  const candidate = new Sandbox(bundle, pageScript, limiter);
  const available = await featuresOn(oracle, candidate);
  return { oracle, candidate, bundle, mayFindNodes: true, available };
}
