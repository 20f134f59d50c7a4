// reconform case: version=1 property="create-context" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law portals stays" features=["components","create-context","portals"]
// First difference: In step 2, the portal has left, so the container should hold nothing but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  const Theme = React.createContext(7);
  class A extends React.Component {
    render() {
      return ReactDOM.createPortal(<div />, overlay);
    }
  }
  step(() => ReactDOM.render(<Theme.Provider><A /><div /></Theme.Provider>, container));
  step(() => ReactDOM.render(<div />, container));
}
