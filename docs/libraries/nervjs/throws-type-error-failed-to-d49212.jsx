// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'insertBefore' on 'Node': parameter … is not of ty…" features=["components","fragments","keys"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'insertBefore' on 'Node': parameter 2 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return <React.Fragment><div /><div /></React.Fragment>;
    }
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<A key="d" />, container));
}
