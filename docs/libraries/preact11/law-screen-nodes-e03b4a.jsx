// reconform case: version=1 property="hydration" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen nodes" features=["components","hydration"]
// First difference: In step 3, going by a fresh mount, <div> should hold `00` but holds `000`.
export default function ({ React, ReactDOM, container, step }) {
  let page;
  class A extends React.Component {
    render() {
      return 0;
    }
  }
  step(() => (page = () => <div><A /><A /></div>));
  step(() => (container.innerHTML = ReactDOM.renderToString(page())));
  step(() => ReactDOM.hydrate(page(), container));
}
