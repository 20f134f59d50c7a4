import React from 'react-16';
import ReactDOM from 'react-dom-16';
import { renderToStaticMarkup, renderToString } from 'react-dom-16/server';

export default { ...React, ...ReactDOM, renderToString, renderToStaticMarkup };
