// reconform case: version=1 property="lifecycle" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law updates class" features=["hook-updates","odd-calls"]
// First difference: In step 1, `state.n` of A was set to 1, but it is undefined.
export default function ({ React, ReactDOM, container, step }) {
  let calls1 = 0;
  class A extends React.Component {
    render() {
      if (++calls1 <= 1) {
        this.setState({ n: 1 });
      }
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
