// Rule 3.3 of React 16
export default function ({ React, ReactDOM, container, log, watch, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(A);
  let a;
  step(() => { a = ReactDOM.render(<A />, container); });
  step(() => a.setState(() => null, () => log('callback')));
  step(() => a.setState({}));
}

// On React 16:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <div></div>
//   step 2
//     log callback
//   step 3
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
