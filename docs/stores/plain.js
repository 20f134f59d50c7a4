// React's own hook, to compare a binding with.
import { useSyncExternalStore } from 'react';
import { withBinding } from './react.js';

export default withBinding(useSyncExternalStore);
