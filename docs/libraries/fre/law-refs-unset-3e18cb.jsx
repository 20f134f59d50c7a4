// reconform case: version=1 property="refs" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law refs unset" features=["refs"]
// First difference: In step 2, the ref of <div> holds null while it is mounted.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div />, container));
  step(() => ReactDOM.render(<div ref={() => {}} />, container));
}
