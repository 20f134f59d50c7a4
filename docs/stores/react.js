// React, with a binding in the place of its own useSyncExternalStore.
import React from 'react';
import ReactDOM from 'react-dom';
import { createRoot } from 'react-dom/client';

export const withBinding = (useSyncExternalStore) => ({
  ...React,
  ...ReactDOM,
  createRoot,
  useSyncExternalStore,
});
