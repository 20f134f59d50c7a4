// reconform case: version=1 property="batching" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law updates class" features=["updaters"]
// First difference: In step 1, an updater of A never runs.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      this.setState(function (state, props, context) {
        return null;
      });
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
