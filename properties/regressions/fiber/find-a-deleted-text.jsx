// reconform case: version=1 property="suspense" seed=1772449699 impl="fiber" oracle="react16"
// kind="node is a value instead of null" features=["components","create-context"]
// First difference: In step 3, in componentWillUnmount of A, `node` should be null but is #text node.
export default function ({ React, ReactDOM, container, watch, step }) {
  const Theme = React.createContext(7);
  class A extends React.Component {
    render() {
      return <Theme.Consumer>{(value) => value % 2 ? 'x' : null}</Theme.Consumer>;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<Theme.Provider value={1}><A /></Theme.Provider>, container));
  step(() => ReactDOM.render(<Theme.Provider value={0}><A /></Theme.Provider>, container));
  step(() => ReactDOM.render(<Theme.Provider />, container));
}
