// zustand's binding, given the store in the shape that it expects.
import { useMemo } from 'react';
import { useStore } from 'zustand';
import { withBinding } from './react.js';

export default withBinding(function useZustand(subscribe, getState) {
  const store = useMemo(
    () => ({ subscribe, getState, getInitialState: getState }),
    [subscribe, getState],
  );
  return useStore(store);
});
