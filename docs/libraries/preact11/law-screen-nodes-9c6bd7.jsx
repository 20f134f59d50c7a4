// reconform case: version=1 property="hydration" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen nodes" features=["hooks","hydration"]
// First difference: In step 3, going by a fresh mount, <div> should hold `00` but holds `000`.
export default function ({ React, ReactDOM, container, step }) {
  let page;
  function A() {
    const [count, setCount] = React.useState(0);
    const [level, setLevel] = React.useState(0);
    return <div>{level}{count}</div>;
  }
  step(() => (page = () => <A />));
  step(() => (container.innerHTML = ReactDOM.renderToString(page())));
  step(() => ReactDOM.hydrate(page(), container));
}
