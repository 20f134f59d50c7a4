// Rule 1.4 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  class A extends React.Component {
    componentDidMount() {
      log('mounted', this);
    }
    componentWillUnmount() {
      log('unmounted', this);
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<p>{[<A key="x" />]}{[]}</p>, container));
  step(() => ReactDOM.render(<p>{[]}{[<A key="x" />]}</p>, container));
}

// On React 15:
//   step 1
//     log mounted  A
//     <p>
//       <div></div>
//     </p>
//   step 2
//     log unmounted  A
//     log mounted  A(2)
