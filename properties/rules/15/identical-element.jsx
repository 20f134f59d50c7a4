// Rule 1.7 of React 15
export default function ({ React, ReactDOM, container, watch, step }) {
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  watch(A);
  const same = <A />;
  step(() => ReactDOM.render(<p>{same}</p>, container));
  step(() => ReactDOM.render(<p>{same}</p>, container));
}

// On React 15:
//   step 1
//     componentWillMount  A
//     render  A
//     componentDidMount  A
//     <p>
//       <div></div>
//     </p>
//   step 2
