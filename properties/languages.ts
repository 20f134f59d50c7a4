/** The language in which a property draws its programs. */
import type { Language } from './arbitrary.ts';
import type { DrawOptions } from './program.ts';
import type { Property } from './properties.ts';
import { scenarios } from './scenarios.ts';
import { worlds } from './worlds/worlds.ts';

export const languageOf = (property: Property, options: DrawOptions): Language =>
  (property.worldsPerRun ? worlds : scenarios)(property, options) as Language;
