import React from 'react';
import ReactDOM from 'react-dom';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';

export default { ...React, ...ReactDOM, renderToString, renderToStaticMarkup };
