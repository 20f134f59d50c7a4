/** All that a reconciler may use of the DOM layer. What it hands over in return is a `Reconciler`. */
export { guard } from './events/guard.ts';
export { suppressEvents } from './events/suppression.ts';
export { Host, type HostUpdate, type Later } from './host.ts';
export type { Reconciler } from './host-tree.ts';
export { type Place, placeBelow, placeInContainer } from './nodes.ts';
export { hasContent } from './properties.ts';
export { saveSelection } from './selection.ts';
export { validateTag } from './validate.ts';
