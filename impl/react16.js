import React from 'react-16';
import ReactDOM from 'react-dom-16';

export default { ...React, ...ReactDOM };
