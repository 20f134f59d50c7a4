// Planted fault: an action for a reducer is never urgent.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export function useReducer(...given) {
  const [state, dispatch] = base.useReducer(...given);
  return [state, (action) => base.startTransition(() => dispatch(action))];
}
