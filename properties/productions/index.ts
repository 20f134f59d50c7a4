/** Every construct of the scenario language. A new feature is a row in `features.ts` and a file here. */
import { ATTRIBUTES } from './attributes.ts';
import { BOUNDARIES } from './boundaries.ts';
import { CHILDREN } from './children.ts';
import { CLASS_API } from './class-api.ts';
import { CLASSES } from './classes.ts';
import { COMPONENTS } from './components.ts';
import { CONTEXT } from './context.ts';
import { EFFECTS } from './effects.ts';
import { ERRORS } from './errors.ts';
import { EVENTS } from './events.ts';
import { FORMS } from './forms.ts';
import { FRAGMENTS } from './fragments.ts';
import { FRAMES } from './frames.ts';
import { LIFECYCLES } from './lifecycles.ts';
import { MEMOS } from './memos.ts';
import { MINOR_EXPORTS } from './minor-exports.ts';
import { MODERN_REFS } from './modern-refs.ts';
import { OBJECTS } from './objects.ts';
import { PAGE_EDITS } from './page-edits.ts';
import { PORTALS } from './portals.ts';
import { PROVIDERS } from './providers.ts';
import { REFS } from './refs.ts';
import { ROOTS } from './roots.ts';
import { SERVER } from './server.ts';
import { STATE } from './state.ts';
import { SUSPENSE } from './suspense.ts';
import { TEXT_INPUT } from './text-input.ts';
import { TREES } from './trees.ts';
import { UPDATES } from './updates.ts';

export const PRODUCTIONS = (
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
    FRAGMENTS,
    PORTALS,
    STATE,
    EFFECTS,
    MEMOS,
    MODERN_REFS,
    PROVIDERS,
    LIFECYCLES,
    BOUNDARIES,
    SUSPENSE,
    SERVER,
    PAGE_EDITS,
    FRAMES,
    TEXT_INPUT,
    OBJECTS,
    CLASS_API,
    MINOR_EXPORTS,
  ].flat()
);
