import React from 'react';
import ReactDOM from 'react-dom';
import instantiate from 'react-dom/lib/instantiateReactComponent';
import Pass from 'react-dom/lib/ReactReconcileTransaction';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';

/**
 * React 15 does not clean up after an error, and often crashes on what that left. It hides the crash
 * behind the first error, or hands it to a boundary. So the suite is told of each error on its way.
 */
function noteErrors(prototype, name) {
  const method = prototype[name];
  prototype[name] = function (...values) {
    try {
      return method.apply(this, values);
    } catch (error) {
      globalThis.reconformNoteError?.(error);
      throw error;
    }
  };
}

const composite = Object.getPrototypeOf(instantiate(React.createElement(React.Component)));
noteErrors(composite, 'performInitialMountWithErrorHandling');
noteErrors(Pass.prototype, 'perform');
noteErrors(Pass.prototype, 'closeAll');

// react-dom 15.7.0 calls itself 15.6.2.
const { version } = React;

export default { ...React, ...ReactDOM, version, renderToString, renderToStaticMarkup };
