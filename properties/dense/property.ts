import type { Property } from '../properties.ts';

export const HISTORIES: Property = {
  name: 'histories',
  about: 'The laws hold while a handful of children are edited dozens of times.',
  facets: ['dom'],
  isDense: true,
  leansOn: ['keys', 'holes', 'arrays', 'empty-renders', 'pass-children', 'should-update'],
  mixesWith: ['components', 'function-components', 'set-state'],
};
