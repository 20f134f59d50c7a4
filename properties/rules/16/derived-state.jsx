// Rule 3.1 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  class A extends React.Component {
    state = { n: 0 };
    static getDerivedStateFromProps(props, state) {
      log('derive from', state.n);
      return { double: state.n * 2 };
    }
    render() {
      return this.state.double;
    }
  }
  let a;
  step(() => { a = ReactDOM.render(<A />, container); });
  step(() => a.setState({ n: 1 }));
}

// On React 16:
//   step 1
//     log derive from  0
//     "0"
//   step 2
//     log derive from  1
//     "2"
