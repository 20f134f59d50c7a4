// reconform case: version=1 property="batching" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law unmount called afterwards" features=["render-results","set-state","should-update","unmount"]
// First difference: In step 3, shouldComponentUpdate of A#c1 runs after its componentWillUnmount.
export default function ({ React, ReactDOM, container, log, step }) {
  const at = {};
  class A extends React.Component {
    shouldComponentUpdate(nextProps, nextState) {
      return false;
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A id="c1" />, container));
  step(() => log('unmount returns', ReactDOM.unmountComponentAtNode(container)));
  step(() => at.c1?.setState({ n: 1 }));
}
