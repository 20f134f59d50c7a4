// reconform case: version=1 property="errors" seed=846260388 impl="fiber" oracle="react16"
// kind="missing accepted" features=["did-catch","invalid-calls","invalid-props"]
// First difference: In step 2, a call of the log "accepted" (a1) is missing.
export default function ({ React, ReactDOM, container, log, step }) {
  const at = {};
  class Boundary extends React.Component {
    componentDidCatch() {
      this.setState({ failed: this.props.children });
    }
    render() {
      return this.state?.failed === this.props.children ? <hr /> : this.props.children;
    }
  }
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <br>x</br>;
    }
  }
  step(() => ReactDOM.render(<Boundary><A id="c3" /></Boundary>, container));
  step(() => {
    try {
      ReactDOM.findDOMNode(at.c3);
      log('accepted', 'a1', {});
    } catch {
      log('rejected');
    }
  });
}
