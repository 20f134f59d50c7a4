// Rule 2.4 of React 16
export default function ({ React, ReactDOM, container, log, watch, step }) {
  function Child() {
    React.useLayoutEffect(() => () => log('cleanup sees', container.textContent));
    return <b>here</b>;
  }
  class A extends React.Component {
    render() {
      return <p><Child /></p>;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(null, container));
}

// On React 16:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <p>
//       <b>here</b>
//     </p>
//   step 2
//     componentWillUnmount  A
//     log cleanup sees  "here"
//     (empty)
