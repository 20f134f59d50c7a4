// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law unmount ended twice" features=["components","thrown-promises"]
// First difference: In step 1, `user` ends without being among the mounted instances.
export default function ({ React, ReactDOM, container, log, step }) {
  const cache = {};
  const later = (done) => setTimeout(done, 1000);
  const load = (key) => (cache[key] ??= new Promise(later));
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  class Data extends React.Component {
    componentDidMount() {
      log('mount', 'user');
    }
    componentWillUnmount() {
      log('unmount', 'user');
    }
    render() {
      read(load('f'));
      return null;
    }
  }
  step(
    () => {
      ReactDOM.render(
        <div><React.Suspense fallback={<s>loading 1</s>}><Data /></React.Suspense></div>,
        container,
      );
      ReactDOM.render(<div />, container);
    },
    { shows: '<div></div>', mounted: [] },
  );
}
