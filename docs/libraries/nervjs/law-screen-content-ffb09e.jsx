// reconform case: version=2 property="timelines" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen content" features=["keys"]
// First difference: In step 2, the screen should come to rest as `<div><i>gg</i><i>cc</i>h</div>` but is `<div><i>cc</i><i>gg</i><i>cc</i>h</div>`.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<div><i key="a">aa</i><i>cc</i><i>b</i></div>, container), {
    shows: '<div><i>aa</i><i>cc</i><i>b</i></div>',
  });
  step(() => ReactDOM.render(<div><i key="g">gg</i><i>cc</i>{'h'}</div>, container), {
    shows: '<div><i>gg</i><i>cc</i>h</div>',
  });
}
