// Rule 4.3 of React 15
export default function ({ React, ReactDOM, container, step }) {
  class B extends React.Component {
    static contextTypes = { x: () => null };
    render() {
      return <b>{this.context.x ?? 'none'}</b>;
    }
  }
  const layer = () => document.body.appendChild(document.createElement('div'));
  class A extends React.Component {
    static childContextTypes = { x: () => null, y: () => null };
    getChildContext() {
      return { x: this.props.x, y: 1 };
    }
    componentDidMount() {
      ReactDOM.unstable_renderSubtreeIntoContainer(this, <B />, layer());
      ReactDOM.render(<B />, layer());
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A x="given" />, container));
}

// On React 15:
//   step 1
//     <div></div>
//     container 2:
//       <b>given</b>
//     container 3:
//       <b>none</b>
