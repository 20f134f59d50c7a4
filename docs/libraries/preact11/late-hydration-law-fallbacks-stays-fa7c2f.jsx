// reconform case: version=1 property="suspense-markup" seed=1 impl="./impl/preact11.js" oracle="react19"
// kind="law fallbacks stays" features=["components","late-hydration"]
// First difference: In step 5, nothing is pending, so the container should hold `<div></div><div></div>` but holds `<div></div>`.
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
    render() {
      if (isClient) waitFor(task3);
      return <div />;
    }
  }
  step(() => (page = () => <React.Suspense><div /><A /></React.Suspense>));
  step(() => (isClient = true));
  step(() => ReactDOM.hydrate(page(), container));
  step(() => ReactDOM.render(<React.Suspense><A /><div /></React.Suspense>, container));
  step(() => task3.resolve());
}
