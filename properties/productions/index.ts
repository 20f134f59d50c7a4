/** Every construct of the scenario language. A new feature is a row in `features.ts` and a file here. */
import { bySlot } from '../generate/grammar.ts';
import { ATTRIBUTES } from './attributes.ts';
import { CHILDREN } from './children.ts';
import { CLASSES } from './classes.ts';
import { COMPONENTS } from './components.ts';
import { CONTEXT } from './context.ts';
import { ERRORS } from './errors.ts';
import { EVENTS } from './events.ts';
import { FORMS } from './forms.ts';
import { REFS } from './refs.ts';
import { ROOTS } from './roots.ts';
import { TREES } from './trees.ts';
import { UPDATES } from './updates.ts';

export const PRODUCTIONS = bySlot(
  [
    // These two go first, because each opens with the leaf of a recursive slot.
    TREES,
    UPDATES,
    COMPONENTS,
    REFS,
    CONTEXT,
    EVENTS,
    FORMS,
    ATTRIBUTES,
    CLASSES,
    CHILDREN,
    ROOTS,
    ERRORS,
  ].flat(),
);
