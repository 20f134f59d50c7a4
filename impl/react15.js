import React from 'react';
import ReactDOM from 'react-dom';

export default { ...React, ...ReactDOM };
