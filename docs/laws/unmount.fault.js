// Planted fault: unmounting only empties the container.
export * from '../../impl/reference.ts';

export const unmountComponentAtNode = (container) => container.replaceChildren();
