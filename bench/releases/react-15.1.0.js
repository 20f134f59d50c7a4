import React from 'react-15.1.0';
import ReactDOM from 'react-15.1.0/lib/ReactDOM';

export default { ...React, ...ReactDOM };
