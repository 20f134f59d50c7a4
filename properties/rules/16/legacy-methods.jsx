// Rule 3.2 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  class Old extends React.Component {
    componentWillMount() {
      log('componentWillMount');
    }
    UNSAFE_componentWillMount() {
      log('UNSAFE_componentWillMount');
    }
    render() {
      return null;
    }
  }
  class New extends Old {
    getSnapshotBeforeUpdate() {}
  }
  step(() => ReactDOM.render(<Old />, container));
  step(() => ReactDOM.render(<New />, container));
}

// On React 16:
//   step 1
//     log componentWillMount
//     log UNSAFE_componentWillMount
//   step 2
