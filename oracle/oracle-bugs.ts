/** Recognises a run in which the oracle itself went wrong. No candidate is held to such a run. */
import { failureOf, hasRunAway, type Trace } from './trace.ts';

/** React 15's checks of its own bookkeeping, as opposed to its checks of the program. */
const INTERNAL_INVARIANT = /React error #(26|27|28|32|33|34|63|64|67|95|110|118|124|136);/;
const CRASH = /^(Type|Reference|Range|Syntax|NotFound|HierarchyRequest|InvalidState)Error\b/;

export const isCrash = (message: string): boolean =>
  CRASH.test(message) || INTERNAL_INVARIANT.test(message);

/** Why the run is discarded, if it is. `mayThrow`: the program was written to throw, or to be rejected. */
export function discardReason(trace: Trace, mayThrow: boolean): string | undefined {
  const failure = failureOf(trace);
  if (failure) {
    if (hasRunAway(trace)) return 'the oracle never finishes';
    if (isCrash(failure.message)) return 'the oracle trips over its own bookkeeping';
    if (!mayThrow) return 'the oracle throws where no error was planned';
  }
  // A boundary or an earlier error may hide a crash: of the oracle, or of a program that shrinking broke.
  if (trace.logged) return 'the oracle catches an error that was not planned';
  return runsHookAfterUnmount(trace) ? 'the oracle runs a hook after an unmount' : undefined;
}

/** From React 18 on, Suspense unmounts what it hides, and mounts it again when it shows it. */
function runsHookAfterUnmount({ events }: Trace): boolean {
  const mounted = new Set<string>();
  const unmounted = new Set<string>();
  return events.some((event) => {
    if (event.kind !== 'hook') return false;
    const { label, subject } = event;
    if (label === 'componentWillUnmount') unmounted.add(subject);
    if (label === 'componentDidMount') {
      if (mounted.has(subject)) unmounted.delete(subject);
      mounted.add(subject);
    }
    return /^componentDid(Mount|Update)$/.test(label) && unmounted.has(subject);
  });
}
