// reconform case: version=3 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen stale" features=["jsx-runtime","keys"]
// First difference: In step 1, the screen should come to rest as `<u></u>` but is `<u>a</u>`.
/** @jsxRuntime automatic */
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<u key="a" />, container), { shows: '<u></u>' });
}
