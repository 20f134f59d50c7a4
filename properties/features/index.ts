/** Every family of features. `family.ts` says what each exports. */
import * as actions from './actions.ts';
import * as attributes from './attributes.ts';
import * as boundaries from './boundaries.ts';
import * as children from './children.ts';
import * as classApi from './class-api.ts';
import * as classes from './classes.ts';
import * as components from './components.ts';
import * as concurrent from './concurrent.ts';
import * as concurrentScenarios from './concurrent-scenarios.ts';
import * as context from './context.ts';
import * as effects from './effects.ts';
import * as errors from './errors.ts';
import * as events from './events.ts';
import * as forms from './forms.ts';
import * as fragments from './fragments.ts';
import * as frames from './frames.ts';
import * as ids from './ids.ts';
import * as jsxRuntime from './jsx-runtime.ts';
import * as lifecycles from './lifecycles.ts';
import * as memos from './memos.ts';
import * as minorExports from './minor-exports.ts';
import * as modernRefs from './modern-refs.ts';
import * as objects from './objects.ts';
import * as pageEdits from './page-edits.ts';
import * as portals from './portals.ts';
import * as promises from './promises.ts';
import * as providers from './providers.ts';
import * as refs from './refs.ts';
import * as roots from './roots.ts';
import * as server from './server.ts';
import * as state from './state.ts';
import * as suspense from './suspense.ts';
import * as textInput from './text-input.ts';
import * as trees from './trees.ts';
import * as updates from './updates.ts';
import * as words from './words.ts';

/** The first two come first because a slot's first production is the one that ends its nesting. */
export const FAMILIES = [
  trees,
  updates,
  components,
  fragments,
  portals,
  memos,
  state,
  effects,
  lifecycles,
  refs,
  modernRefs,
  context,
  providers,
  events,
  forms,
  attributes,
  classes,
  children,
  roots,
  errors,
  boundaries,
  suspense,
  server,
  pageEdits,
  frames,
  textInput,
  objects,
  classApi,
  minorExports,
  ids,
  actions,
  concurrent,
  promises,
  concurrentScenarios,
  words,
  jsxRuntime,
] as const;
