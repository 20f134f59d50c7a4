// Rule 3.4 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  class A extends React.Component {
    shouldComponentUpdate() {}
    render() {
      return this.props.n;
    }
  }
  let a;
  step(() => { a = ReactDOM.render(<A n={1} />, container); });
  step(() => ReactDOM.render(<A n={2} />, container));
  step(() => log('this.props', a.props));
  step(() => a.forceUpdate());
}

// On React 16:
//   step 1
//     "1"
//   step 2
//   step 3
//     log this.props  n: 2
//   step 4
//     "2"
