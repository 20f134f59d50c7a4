import React from 'react-19';
import ReactDOM from 'react-dom-19';
import { createRoot, hydrateRoot } from 'react-dom-19/client';
import { renderToStaticMarkup, renderToString } from 'react-dom-19/server';

export default {
  ...React,
  ...ReactDOM,
  createRoot,
  hydrateRoot,
  renderToString,
  renderToStaticMarkup,
};
