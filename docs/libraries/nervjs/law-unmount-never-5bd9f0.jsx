// reconform case: version=1 property="dom" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount never" features=["components","create-context"]
// First difference: In step 2, A has left, but its componentWillUnmount never runs.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<Theme.Provider><div /><A /></Theme.Provider>, container));
  step(() => ReactDOM.render(<ul />, container));
}
