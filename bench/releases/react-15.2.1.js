import React from 'react-15.2.1';
import ReactDOM from 'react-15.2.1/lib/ReactDOM';

export default { ...React, ...ReactDOM };
