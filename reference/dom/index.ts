/** All that the other folders may use of the DOM layer. A reconciler hands over a `Reconciler`. */
export { DISCRETE_TYPES } from './events/event-types.ts';
export { guard } from './events/guard.ts';
export { suppressEvents } from './events/suppression.ts';
export { selectValueOf } from './forms/select.ts';
export { Host, type HostUpdate, type Later } from './host.ts';
export { hostOf, type Reconciler } from './host-tree.ts';
export { escapeText } from './markup/escape.ts';
export { markupProps } from './markup/fields.ts';
export * from './markup/markers.ts';
export * from './markup/tags.ts';
export { emptyContainer, firstNodeIn, type Place, placeBelow, placeInContainer } from './nodes.ts';
export { hasContent, setText } from './properties.ts';
export { saveSelection } from './selection.ts';
export { checkContainer, validateProps, validateTag } from './validate.ts';
