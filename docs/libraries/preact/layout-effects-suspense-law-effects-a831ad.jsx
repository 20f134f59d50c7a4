// reconform case: version=1 property="suspense" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law effects never" features=["layout-effects","suspense"]
// First difference: In step 2, A has left, but its effect is never cleaned up.
export default function ({ React, ReactDOM, container, step }) {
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
  const task1 = createTask();
  function A() {
    React.useLayoutEffect(() => {
      return () => {};
    });
    waitFor(task1);
    return <div />;
  }
  step(() => ReactDOM.render(<React.Suspense fallback="wait"><A /></React.Suspense>, container));
  step(() => task1.resolve());
}
