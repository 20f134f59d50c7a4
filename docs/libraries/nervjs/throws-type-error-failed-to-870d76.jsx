// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'appendChild' on 'Node': parameter … is not of typ…" features=["components","fragments","keys"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'appendChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  class A extends React.Component {
    render() {
      return <React.Fragment><div /><div /></React.Fragment>;
    }
  }
  step(() => ReactDOM.render(<div><div key="b" /></div>, container));
  step(() => ReactDOM.render(<div><div key="b" /><A /></div>, container));
}
