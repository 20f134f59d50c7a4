// reconform case: version=1 property="errors" seed=1645076713 impl="reference" oracle="react15"
// kind="missing componentWillReceiveProps" features=["hook-updates","invalid-calls"]
// First difference: In step 1, a call of componentWillReceiveProps of C is missing.
export default function ({ React, ReactDOM, container, watch, step }) {
  const at = {};
  class C extends React.Component {
    constructor(props, context) {
      super(props, context);
      this.state = 1;
    }
    render() {
      return <div />;
    }
  }
  watch(C);
  class B extends React.Component {
    componentWillMount() {
      at.c6?.setState({ n: 1 });
    }
    render() {
      return <C />;
    }
  }
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <B />;
    }
  }
  step(() => ReactDOM.render(<A id="c6" />, container));
}
