// reconform case: version=1 property="errors" seed=390051103 impl="fiber" oracle="react16"
// kind="missing componentWillUpdate" features=["invalid-calls","pure-components"]
// First difference: In step 2, a call of componentWillUpdate of A#c1 is missing.
export default function ({ React, ReactDOM, container, watch, step }) {
  const at = {};
  class A extends React.PureComponent {
    constructor(props, context) {
      super(props, context);
      this.state = 1;
    }
    render() {
      at[this.props.id] = this;
      return <div />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A id="c1" />, container));
  step(() => at.c1?.setState({}, 'callback'));
}
