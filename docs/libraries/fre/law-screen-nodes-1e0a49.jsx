// reconform case: version=1 property="errors" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen nodes" features=["function-components","pass-children"]
// First difference: In step 1, going by a fresh mount, <div> should hold `<div></div><div><div></div><div></div></div>` but holds nothing.
export default function ({ React, ReactDOM, container, step }) {
  function A(props) {
    return <div>{props.children}<div>{props.children}<div /></div></div>;
  }
  step(() => ReactDOM.render(<A><div /></A>, container));
}
