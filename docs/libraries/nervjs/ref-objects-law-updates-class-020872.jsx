// reconform case: version=1 property="refs" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law updates class" features=["ref-objects","set-state"]
// First difference: In step 1, `state.n` of A#c4 was set to 1, but it is undefined.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A id="c4" ref={(value) => at.c4?.setState({ n: 1 })} />, container));
}
