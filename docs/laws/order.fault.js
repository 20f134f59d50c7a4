// Planted fault: the updates are played again from the start, and each is painted.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export function useState(initial) {
  const [state, setState] = base.useState(initial);
  const { current: updates } = base.useRef([]);
  const show = (count) => setState(updates.slice(0, count).reduce((old, each) => each(old), initial));
  function dispatch(update) {
    setState(update);
    setTimeout(show, 100 * updates.push(update), updates.length);
  }
  return [state, dispatch];
}
