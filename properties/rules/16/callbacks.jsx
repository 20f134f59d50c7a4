// Rule 4.3 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  class A extends React.Component {
    state = { n: 0 };
    componentDidUpdate() {
      log('componentDidUpdate', this.state.n);
      if (this.state.n === 1) this.setState({ n: 2 });
    }
    render() {
      return null;
    }
  }
  let a;
  step(() => { a = ReactDOM.render(<A />, container); });
  step(() => a.setState({ n: 1 }, () => log('callback', a.state.n)));
}

// On React 16:
//   step 1
//   step 2
//     log componentDidUpdate  1
//     log callback  1
//     log componentDidUpdate  2
