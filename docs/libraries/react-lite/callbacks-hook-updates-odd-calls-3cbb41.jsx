// reconform case: version=1 property="batching" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law callbacks never" features=["callbacks","hook-updates","odd-calls"]
// First difference: In step 1, the callback of setState on A never runs.
export default function ({ React, ReactDOM, container, step }) {
  let calls1 = 0;
  class A extends React.Component {
    render() {
      if (++calls1 <= 1) {
        this.setState(null, () => {});
      }
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
