// reconform case: version=1 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="throws TypeError: Failed to execute 'removeChild' on 'Node': parameter … is not of typ…" features=["components","portals"]
// First difference: In step 2, it should not throw, but throws TypeError: Failed to execute 'removeChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  const drawer = addContainer();
  const Portal = ({ children, into = overlay }) => ReactDOM.createPortal(children, into);
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<Portal />, container));
  step(() => ReactDOM.render(<Portal into={drawer}><A /></Portal>, container));
}
