// Rule 8.2 of React 16
export default function ({ React, ReactDOM, container, watch, step }) {
  const [first, second] = [1, 2].map(() => document.body.appendChild(document.createElement('div')));
  class A extends React.Component {
    render() {
      return <b />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(ReactDOM.createPortal(<A />, first), container));
  step(() => ReactDOM.render(ReactDOM.createPortal(<A />, second), container));
}

// On React 16:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     (empty)
//     container 2:
//       <b></b>
//     container 3:
//       (empty)
//   step 2
//     componentWillMount  A(2)
//     render  A(2)
//     componentWillUnmount  A
//     componentDidMount  A(2)
//     (empty)
//     container 2:
//       (empty)
//     container 3:
//       <b></b>
