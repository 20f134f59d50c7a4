// reconform case: version=1 property="refs" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law keys lost" features=["keys","pass-children","set-state","string-refs"]
// First difference: In step 2, <div key="a"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, log, step }) {
  const at = {};
  class Frame extends React.Component {
    componentDidUpdate() {
      log('refs', this, { refs: this.refs });
    }
    render() {
      const { children } = this.props;
      return <div>{typeof children === 'function' ? children() : children}</div>;
    }
  }
  class B extends React.Component {
    render() {
      return <div key="a">{this.props.children}</div>;
    }
  }
  class A extends React.Component {
    state = { n: 0 };
    render() {
      at[this.props.id] = this;
      return <Frame>{this.state.n % 2 ? () => <div /> : <div />}</Frame>;
    }
  }
  step(() => ReactDOM.render(<B><A id="c1" /></B>, container));
  step(() => at.c1?.setState({ n: 1 }));
}
