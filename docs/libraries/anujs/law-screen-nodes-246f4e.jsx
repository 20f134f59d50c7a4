// reconform case: version=1 property="create-context" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen nodes" features=["create-context","reused-elements"]
// First difference: In step 2, going by a fresh mount, <div> should hold `x` but holds nothing.
export default function ({ React, ReactDOM, container, step }) {
  const kept = {};
  const Size = React.createContext();
  step(() =>
    ReactDOM.render(
      <div>
        {(kept['k1'] ??= <Size.Consumer>{(value) => value % 2 ? 'x' : null}</Size.Consumer>)}
      </div>,
      container,
    ),
  );
  step(() => ReactDOM.render(<div>{(kept['k1'] ??= 'x')}{'x'}</div>, container));
}
