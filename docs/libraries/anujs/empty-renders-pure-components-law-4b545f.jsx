// reconform case: version=1 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law updates class" features=["empty-renders","pure-components","set-state"]
// First difference: In step 3, `state.n` of B#d was set to 1, but it is undefined.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  class B extends React.Component {
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  class A extends React.PureComponent {
    render() {
      return null;
    }
  }
  step(() => ReactDOM.render(<div><A /><B /></div>, container));
  step(() => ReactDOM.render(<div><A /><B id="d" /></div>, container));
  step(() => at.d?.setState({ n: 1 }));
}
