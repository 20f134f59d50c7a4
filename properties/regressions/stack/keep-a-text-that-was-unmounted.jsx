// reconform case: version=1 property="mixed" seed=415058127 impl="reference" oracle="react15"
// kind="extra componentDidUpdate" features=["hook-updates","invalid-props"]
// First difference: In step 1, there is an extra call of componentDidUpdate of A#c1.
export default function ({ React, ReactDOM, container, watch, step }) {
  const at = {};
  let calls1 = 0;
  let calls2 = 0;
  class A extends React.Component {
    state = { n: 0 };
    componentWillUpdate() {
      if (++calls1 <= 1) {
        at.c1?.setState({ n: 2 });
      }
    }
    render() {
      at[this.props.id] = this;
      if (++calls2 <= 1) {
        this.setState({ n: 1 });
      }
      return (
        <div>
          <div />
          {this.state.n % 2 ? this.state.n % 2 ? <br>x</br> : <div /> : 'x'}
        </div>
      );
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A id="c1" />, container));
}
