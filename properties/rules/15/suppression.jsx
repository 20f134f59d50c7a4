// Rule 6.7 of React 15
export default function ({ React, ReactDOM, container, log, watch, step }) {
  class A extends React.Component {
    componentWillUpdate() {
      container.querySelector('b').click();
    }
    componentDidUpdate() {
      container.querySelector('b').click();
    }
    render() {
      return <b onClick={() => log('click')} />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A />, container));
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <b></b>
//   step 2
//     componentWillReceiveProps  A
//     componentWillUpdate  A
//     render  A
//     componentDidUpdate  A
//     log click
