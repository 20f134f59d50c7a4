// reconform case: version=1 property="create-context" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law context stale" features=["components","create-context"]
// First difference: In step 2, <Consumer> last rendered with the value 1, but its provider has undefined.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  class A extends React.Component {
    render() {
      return <Theme.Provider value={1} />;
    }
  }
  step(() => ReactDOM.render(<Theme.Provider><A /></Theme.Provider>, container));
  step(() =>
    ReactDOM.render(
      <Theme.Provider>
        <Theme.Consumer>
          {(value) => {
            return <b>{value}</b>;
          }}
        </Theme.Consumer>
      </Theme.Provider>,
      container,
    ),
  );
}
