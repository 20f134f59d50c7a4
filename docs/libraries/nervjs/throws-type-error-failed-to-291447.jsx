// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'removeChild' on 'Node': parameter … is not of typ…" features=["components","fragments","pass-children"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'removeChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return <React.Fragment><div />{this.props.children}</React.Fragment>;
    }
  }
  step(() => ReactDOM.render(<A><div /><div /></A>, container));
  step(() => ReactDOM.render(<div />, container));
}
