// Planted fault: the flag is cleared by an effect, after the result has been painted.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export function useTransition() {
  const [isPending, start] = base.useTransition();
  const [wasPending, setWasPending] = base.useState(false);
  base.useEffect(() => setWasPending(isPending), [isPending]);
  return [isPending || wasPending, start];
}
