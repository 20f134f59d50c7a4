// Rule 1.2 of React 15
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
  step(() => ReactDOM.render(<p><A /></p>, container));
  step(() => ReactDOM.render(<p><A /></p>, container));
  step(() => ReactDOM.render(<p><hr /><A /></p>, container));
  step(() => ReactDOM.render(<p><hr /><A key="x" /></p>, container));
}

// On React 15:
//   step 1
//     log mounted  A
//     <p>
//       <div></div>
//     </p>
//   step 2
//   step 3
//     log unmounted  A
//     log mounted  A(2)
//     <p>
//       <hr></hr>
//       <div></div>
//     </p>
//   step 4
//     log unmounted  A(2)
//     log mounted  A(3)
