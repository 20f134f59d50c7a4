// reconform case: version=2 property="timelines" impl="react19" oracle="react19"
// kind="throws TypeError: Cannot read properties of null (reading '_retryCache')" features=["activity","use"]
// First difference: In step 3, it should not throw, but throws TypeError: Cannot read properties of null (reading '_retryCache').
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  let resolve;
  const data = new Promise((done) => (resolve = done));
  const Data = () => React.use(data);
  step(() => root.render(<p><React.Activity mode="hidden"><Data /></React.Activity></p>), {
    shows: '<p></p>',
  });
  step(() => root.render(<p />), { shows: '<p></p>' });
  step(() => resolve('a'), { shows: '<p></p>' });
}
