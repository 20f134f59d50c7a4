// reconform case: version=1 property="forms" seed=1 impl="fiber" oracle="react16"
// kind="attribute missing" features=["focus"]
// First difference: In step 2, `autofocus` on <input> should be "" but is absent.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<input />, container));
  step(() => ReactDOM.render(<input autoFocus={true} />, container));
}
