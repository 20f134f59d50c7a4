// reconform case: version=1 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of undefined (reading 'appendChild')" features=["arrays","create-context","fragments","keys"]
// First difference: In step 2, it should not throw, but throws TypeError: Cannot read properties of undefined (reading 'appendChild').
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  step(() =>
    ReactDOM.render(
      <Theme.Provider>
        <React.Fragment key="k">
          <div />
          <div />
        </React.Fragment>
        {[<div />]}
      </Theme.Provider>,
      container,
    ),
  );
  step(() =>
    ReactDOM.render(
      <Theme.Provider><React.Fragment key="f" />{[<div />]}</Theme.Provider>,
      container,
    ),
  );
}
