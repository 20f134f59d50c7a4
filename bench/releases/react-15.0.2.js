import React from 'react-15.0.2';
import ReactDOM from 'react-15.0.2/lib/ReactDOM';

export default { ...React, ...ReactDOM };
