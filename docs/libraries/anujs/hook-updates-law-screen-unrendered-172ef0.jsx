// reconform case: version=1 property="batching" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen unrendered" features=["hook-updates","keys"]
// First difference: In step 2, <B id="undefined.c16"> is not rendered with its props.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  let calls1 = 0;
  class B extends React.Component {
    componentWillMount() {
      at.c4?.setState({ n: 1 });
    }
    render() {
      return <div />;
    }
  }
  class A extends React.Component {
    state = { n: 0 };
    render() {
      at[this.props.id] = this;
      if (++calls1 === 3) {
        this.setState({ n: 1 });
      }
      return (
        <div id={`${this.props.id}.e17`}>
          <B id={`${this.props.id}.c16`} n={this.state.n % 2 ? 0 : 3} />
        </div>
      );
    }
  }
  step(() => ReactDOM.render(<div><A id="c4" key="a" /></div>, container));
  step(() => ReactDOM.render(<div><A /><A id="c4" key="a" /></div>, container));
}
