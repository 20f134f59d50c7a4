// Rule 2.5 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  let a;
  const keep = (instance) => {
    a = instance ?? a;
  };
  class A extends React.Component {
    shouldComponentUpdate() {}
    render() {
      return <p>{this.props.n}</p>;
    }
  }
  step(() => ReactDOM.render(<A ref={keep} n={1} />, container));
  step(() => ReactDOM.render(<A ref={keep} n={2} />, container));
  step(() => log('props', a.props.n));
  step(() => a.forceUpdate());
}

// On React 15:
//   step 1
//     <p>1</p>
//   step 2
//   step 3
//     log props  2
//   step 4
//     <p>2</p>
