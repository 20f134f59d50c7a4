// reconform case: version=1 property="batching" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law callbacks never" features=["callbacks","updaters"]
// First difference: In step 1, the callback of setState on A never runs.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      this.setState(
        function (state, props, context) {
          return null;
        },
        function () {},
      );
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
