// reconform case: version=2 property="timelines" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law unmount ended twice" features=["components","thrown-promises","unmount"]
// First difference: In step 2, `user` ends without being among the mounted instances.
export default function ({ React, ReactDOM, container, log, step }) {
  const cache = {};
  const loadForEver = (key) => (cache[key] ??= new Promise(() => {}));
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
      read(loadForEver('zz'));
      return null;
    }
  }
  step(
    () =>
      ReactDOM.render(
        <React.Suspense fallback={<s>loading 1</s>}><Data /></React.Suspense>,
        container,
      ),
    {},
  );
  step(() => ReactDOM.unmountComponentAtNode(container), { shows: '', mounted: [] });
}
