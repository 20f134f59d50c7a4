// reconform case: version=1 property="dom" seed=1 impl="./impl/react16.js" oracle="react15"
// kind="law screen nodes" features=["duplicate-keys","iterables","long-lists"]
// First difference: In step 2, going by a fresh mount, <ul> should hold `<div></div>` but holds `<li>a</li><div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(
      <ul>{new Set([...'aa'].map((key) => <li key={key}>{key}</li>))}</ul>,
      container,
    ),
  );
  step(() => ReactDOM.render(<ul>{[...'a'].map(() => <div />)}</ul>, container));
}
