// reconform case: version=1 property="errors" seed=2091205565 impl="fiber" oracle="react16"
// kind="node is a value instead of null" features=["did-catch","invalid-elements","pass-children"]
// First difference: In step 2, in componentWillUnmount of C, `node` should be null but is div in the document.
export default function ({ React, ReactDOM, container, watch, step }) {
  let calls1 = 0;
  class C extends React.Component {
    state = { n: 0 };
    componentDidCatch(error) {
      this.setState({ failed: true });
    }
    render() {
      if (this.state.failed) return <div />;
      if (this.props.children) return this.props.children;
      return <div />;
    }
  }
  watch(C);
  class B extends React.Component {
    componentDidMount() {
      throw new Error('planned');
    }
    render() {
      return <div />;
    }
  }
  class A extends React.Component {
    render() {
      if (++calls1 === 2) return [<div key="a" />];
      return <C>{React.createElement('a b')}</C>;
    }
  }
  step(() => ReactDOM.render(<div><A /><C><B /></C></div>, container));
  step(() => ReactDOM.render(<div><A /></div>, container));
}
