// reconform case: version=1 property="create-context" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen nodes" features=["components","create-context","portals"]
// First difference: In step 2, going by a fresh mount, the container should hold `<b></b>` but holds `<b></b><b></b>`.
export default function ({ React, ReactDOM, container, step }) {
  const Size = React.createContext();
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  const Theme = React.createContext(7);
  class A extends React.Component {
    render() {
      return ReactDOM.createPortal(
        <Size.Consumer>
          {(value) => {
            return <b>{value}</b>;
          }}
        </Size.Consumer>,
        overlay,
      );
    }
  }
  step(() => ReactDOM.render(<Theme.Provider><A /><div /></Theme.Provider>, container));
  step(() => ReactDOM.render(<A />, container));
}
