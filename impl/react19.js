import React from 'react-19';
import ReactDOM from 'react-dom-19';
import { createRoot } from 'react-dom-19/client';

export default { ...React, ...ReactDOM, createRoot };
