// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["create-context","set-state"]
// First difference: In step 4, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  const Theme = React.createContext(7);
  class A extends React.Component {
    state = { n: 0 };
    render() {
      at[this.props.id] = this;
      return this.state.n % 2
        ? <div />
        : <Theme.Consumer>{(theme) => <i>{theme}</i>}</Theme.Consumer>;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A id="b" />, container));
  step(() => at.b?.setState({ n: 1 }));
  step(() => ReactDOM.render(<div />, container));
}
