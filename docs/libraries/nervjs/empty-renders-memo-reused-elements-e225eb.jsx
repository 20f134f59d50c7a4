// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="throws NotFoundError: The child can not be found in the parent." features=["empty-renders","memo","reused-elements"]
// First difference: In step 4, it should not throw, but throws NotFoundError: The child can not be found in the parent.
export default function ({ React, ReactDOM, container, step }) {
  const Empty = React.memo(function Empty() {
    return null;
  });
  const element1 = <Empty />;
  step(() => ReactDOM.render(<div>{element1}</div>, container), { shows: '<div></div>' });
  step(() => ReactDOM.render(<div><Empty />{element1}</div>, container), { shows: '<div></div>' });
  step(() => ReactDOM.render(<div><Empty /></div>, container), { shows: '<div></div>' });
  step(() => ReactDOM.render(<div>cc</div>, container), { shows: '<div>cc</div>' });
}
