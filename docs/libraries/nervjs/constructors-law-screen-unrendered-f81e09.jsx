// reconform case: version=1 property="lifecycle" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen unrendered" features=["constructors","pass-children"]
// First difference: In step 1, <A> is not rendered with its props.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    constructor(props, context) {
      super();
    }
    render() {
      return this.props.children;
    }
  }
  step(() => ReactDOM.render(<A n={0}><div /></A>, container));
}
