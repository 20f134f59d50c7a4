// A text that is moved to where it already is stays whole. React 15.7.0 throws in the last step.
export default function ({ React, ReactDOM, container, step }) {
  const [Before, After] = [() => null, () => null];
  const show = (element, shows) => step(() => ReactDOM.render(element, container), { shows });
  show(<div>{false}a<Before key="b" /></div>, '<div>a</div>');
  show(<div><After key="b" />a</div>, '<div>a</div>');
  show(<div />, '<div></div>');
}
