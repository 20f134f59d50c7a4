// Rule 1.2 of React 16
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
  step(() => ReactDOM.render(<p>{false}<A key="a" /></p>, container));
  step(() => ReactDOM.render(<p><A key="a" /><hr /></p>, container));
  step(() => ReactDOM.render(<p><A key="b" /><hr /></p>, container));
  step(() => ReactDOM.render(<p><A /><hr /></p>, container));
  step(() => ReactDOM.render(<p><hr /><A /></p>, container));
}

// On React 16:
//   step 1
//     log mounted  A
//     <p>
//       <div></div>
//     </p>
//   step 2
//     <p>
//       <div></div>
//       <hr></hr>
//     </p>
//   step 3
//     log unmounted  A
//     log mounted  A(2)
//   step 4
//     log unmounted  A(2)
//     log mounted  A(3)
//   step 5
//     log unmounted  A(3)
//     log mounted  A(4)
//     <p>
//       <hr></hr>
//       <div></div>
//     </p>
