// reconform case: version=1 property="create-context" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law context stale" features=["context-type"]
// First difference: In step 1, <A> last rendered with the value {}, but its provider has undefined.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  class A extends React.Component {
    static contextType = Theme;
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<Theme.Provider><A /></Theme.Provider>, container));
}
