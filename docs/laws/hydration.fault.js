// Planted fault: markup with a boundary in it is thrown away, and rendered anew.
import * as base from '../../impl/fiber.ts';

export * from '../../impl/fiber.ts';

export function hydrateRoot(container, element) {
  const root = { render: (next) => base.render(next, container) };
  if (container.innerHTML.includes('<!--$')) container.replaceChildren();
  base.hydrate(element, container);
  return root;
}

// React 16's server renderer, which this one follows, knows no Suspense.
export const renderToString = (element) =>
  element.type === base.Suspense
    ? `<!--$-->${base.renderToString(element.props.children)}<!--/$-->`
    : base.renderToString(element);
