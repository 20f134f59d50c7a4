// reconform case: version=1 property="histories" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law keys lost" features=["create-context","keys"]
// First difference: In step 2, <div key="f"> keeps its parent, key and type but gets a new <div> node.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  step(() =>
    ReactDOM.render(<div><div /><Theme.Provider><div key="f" /></Theme.Provider></div>, container),
  );
  step(() =>
    ReactDOM.render(
      <div>
        <Theme.Provider />
        <Theme.Provider>
          <div key="f" />
        </Theme.Provider>
      </div>,
      container,
    ),
  );
}
