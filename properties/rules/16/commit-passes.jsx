// Rule 2.5 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Hooks({ n }) {
    React.useEffect(() => log('effect', n));
    React.useLayoutEffect(() => {
      log('layout effect', n);
      return () => log('layout cleanup', n);
    });
    return n;
  }
  class A extends React.Component {
    getSnapshotBeforeUpdate() {
      return container.textContent;
    }
    componentDidUpdate(prevProps, prevState, snapshot) {
      log('componentDidUpdate', snapshot, container.textContent);
    }
    render() {
      return <Hooks n={this.props.n} />;
    }
  }
  step(() => ReactDOM.render(<A n={1} />, container));
  step(() => ReactDOM.render(<A n={2} />, container));
}

// On React 16:
//   step 1
//     log layout effect  1
//     log effect  1
//     "1"
//   step 2
//     log layout cleanup  1
//     log layout effect  2
//     log componentDidUpdate  1  "2"
//     log effect  2
//     "2"
