// reconform case: version=1 property="attributes" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["svg"]
// First difference: In step 2, going by a fresh mount, <svg:foreignObject> should hold `<div></div>` but holds `<svg:div></svg:div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<svg><foreignObject /></svg>, container));
  step(() =>
    ReactDOM.render(
      <svg textDecoration="x"><foreignObject><div /></foreignObject></svg>,
      container,
    ),
  );
}
