// Planted fault: a portal is a root of its own that nobody unmounts.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

function Portal({ children, container }) {
  base.useLayoutEffect(() => void base.render(children, container));
  return null;
}

export const createPortal = (children, container) =>
  base.createElement(Portal, { container }, children);
