import { meaningOf } from '../impl/loader/load.ts';
import { DEFAULTS } from './options.ts';

/** The built-in fiber reconciler follows React 16. A user's package of that name is like any other. */
export async function defaultOracleOf(impl: string): Promise<string> {
  const isFiber = impl.toLowerCase() === 'fiber' && (await meaningOf(impl)) === 'fiber';
  return isFiber ? 'react16' : DEFAULTS.oracle;
}
