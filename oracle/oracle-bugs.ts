/** Recognises a run in which the oracle itself went wrong. No candidate is held to such a run. */
import { failureOf, type Trace } from './trace.ts';

/** React 15's checks of its own bookkeeping, as opposed to its checks of the program. */
const INTERNAL_INVARIANT = /React error #(26|27|28|32|33|34|63|64|67|95|110|118|124|136);/;
const CRASH = /^(Type|Reference|Range|Syntax|NotFound|HierarchyRequest|InvalidState)Error\b/;

/** React throws only its first error. This many events before one mean a stack overflow that it hid. */
const HIDDEN_OVERFLOW = 1000;

/** `mayThrow`: the program was written to throw, or to be rejected. */
export function oracleWentWrong(trace: Trace, mayThrow: boolean): boolean {
  const failure = failureOf(trace);
  if (failure) {
    const { cause, message } = failure;
    if (trace.events.length > HIDDEN_OVERFLOW) return true;
    if (!mayThrow || cause === 'runaway' || CRASH.test(message) || INTERNAL_INVARIANT.test(message))
      return true;
  }
  return runsHookAfterUnmount(trace);
}

function runsHookAfterUnmount({ events }: Trace): boolean {
  const unmounted = new Set<string>();
  return events.some((event) => {
    if (event.kind !== 'hook') return false;
    if (event.label === 'componentWillUnmount') unmounted.add(event.subject);
    return event.label.startsWith('componentDid') && unmounted.has(event.subject);
  });
}
