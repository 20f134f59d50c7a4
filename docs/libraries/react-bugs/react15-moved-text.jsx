// reconform case: version=2 property="histories" impl="react15" oracle="react15"
// kind="throws TypeError: Failed to execute 'removeChild' on 'Node': parameter … is not of typ…" features=[]
// First difference: In step 3, it should not throw, but throws TypeError: Failed to execute 'removeChild' on 'Node': parameter 1 is not of type 'Node'.
export default function ({ React, ReactDOM, container, step }) {
  function Empty() {
    return null;
  }
  step(() => ReactDOM.render(<div><i>dd</i><p key="h" />{'ff'}<p key="i" /></div>, container), {
    shows: '<div><i>dd</i><p></p>ff<p></p></div>',
  });
  step(() => ReactDOM.render(<div><p key="h" /><Empty key="i" />{'f'}</div>, container), {
    shows: '<div><p></p>f</div>',
  });
  step(() => ReactDOM.render(<div />, container), { shows: '<div></div>' });
}
