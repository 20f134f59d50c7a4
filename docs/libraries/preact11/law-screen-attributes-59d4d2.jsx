// reconform case: version=1 property="batching" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen attributes" features=[]
// First difference: In step 2, going by a fresh mount, `title` on <div> should be absent but is "".
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div title="x" />, container));
  step(() => ReactDOM.render(<div />, container));
}
