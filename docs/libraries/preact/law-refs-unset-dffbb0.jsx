// reconform case: version=1 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law refs unset" features=["components","portals","refs"]
// First difference: In step 2, the ref of <A> holds null while it is mounted.
export default function ({ React, ReactDOM, container, log, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const firstRef = (value) => log('ref', 'firstRef', value);
  const overlay = addContainer();
  const Portal = ({ children, into = overlay }) => ReactDOM.createPortal(children, into);
  class A extends React.Component {
    render() {
      return <div />;
    }
  }
  step(() =>
    ReactDOM.render(<div><Portal /><Portal><A ref={firstRef} /></Portal></div>, container),
  );
  step(() =>
    ReactDOM.render(<div><Portal><A ref={firstRef} /></Portal><Portal /></div>, container),
  );
}
