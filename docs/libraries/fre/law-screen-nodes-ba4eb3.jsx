// reconform case: version=1 property="dom" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen nodes" features=["long-lists"]
// First difference: In step 2, going by a fresh mount, the container should hold `<li></li><li></li><li></li>` but holds `<li></li><li></li>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(
      [...'ab'].map((k) => <li key={k} />),
      container,
    ),
  );
  step(() =>
    ReactDOM.render(
      [...'bac'].map((k) => <li key={k} />),
      container,
    ),
  );
}
