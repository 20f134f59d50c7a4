// Rule 5.6 of React 15
export default function ({ React, ReactDOM, container, step }) {
  class B extends React.Component {
    static contextTypes = { x: () => null };
    render() {
      return <b>{this.context.x}</b>;
    }
  }
  class Wall extends React.Component {
    shouldComponentUpdate() {
      return false;
    }
    render() {
      return <B />;
    }
  }
  const same = (
    <p>
      <B />
      <Wall />
    </p>
  );
  class A extends React.Component {
    static childContextTypes = { x: () => null, y: () => null };
    getChildContext() {
      return { x: this.props.x, y: 1 };
    }
    render() {
      return same;
    }
  }
  step(() => ReactDOM.render(<A x={1} />, container));
  step(() => ReactDOM.render(<A x={2} />, container));
}

// On React 15:
//   step 1
//     <p>
//       <b>1</b>
//       <b>1</b>
//     </p>
//   step 2
//     <p>
//       <b>2</b>
//       <b>1</b>
//     </p>
