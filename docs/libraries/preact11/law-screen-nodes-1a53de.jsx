// reconform case: version=1 property="suspense-markup" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law screen nodes" features=["late-hydration","should-update"]
// First difference: In step 7, going by a fresh mount, the container should hold nothing but holds `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  let isClient = false;
  const waitFor = (task) => {
    if (!task.isDone) throw task.error ?? task.promise;
  };
  const createTask = (task = {}) => {
    task.promise = new Promise((resolve, reject) => Object.assign(task, { resolve, reject }));
    task.promise.then(
      () => (task.isDone = true),
      (error) => (task.error = error),
    );
    return task;
  };
  const task3 = createTask();
  let page;
  class A extends React.Component {
    shouldComponentUpdate(nextProps, nextState) {
      return false;
    }
    render() {
      if (isClient) waitFor(task3);
      return <div />;
    }
  }
  step(() => (page = () => <React.Suspense><A /></React.Suspense>));
  step(() => (container.innerHTML = ReactDOM.renderToString(page())));
  step(() => (isClient = true));
  step(() => ReactDOM.hydrate(page(), container));
  step(() => ReactDOM.render(<React.Suspense><A /></React.Suspense>, container));
  step(() => task3.resolve());
  step(() => ReactDOM.render(<React.Suspense />, container));
}
