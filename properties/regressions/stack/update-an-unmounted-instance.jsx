// reconform case: version=1 property="errors" seed=2019364492 impl="reference" oracle="react15"
// kind="extra componentWillReceiveProps" features=["error-boundaries","invalid-props","refs","set-state"]
// First difference: In step 1, there is an extra call of componentWillReceiveProps of C.
export default function ({ React, ReactDOM, container, watch, step }) {
  let calls1 = 0;
  class C extends React.Component {
    render() {
      return (
        <div
          ref={() => {
            if (++calls1 === 3) {
              throw new Error('planned');
            }
          }}
        />
      );
    }
  }
  watch(C);
  class B extends React.Component {
    render() {
      return <div><C ref={(value) => this.setState({ n: 1 })} /><C /><C /></div>;
    }
  }
  class A extends React.Component {
    unstable_handleError() {}
    render() {
      return <div><B />{<br>x</br>}</div>;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}
