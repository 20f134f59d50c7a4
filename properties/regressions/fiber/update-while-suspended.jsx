// reconform case: version=1 property="suspense" seed=1297673462 impl="fiber" oracle="react16"
// kind="missing componentWillUpdate" features=["set-state","thrown-promises"]
// First difference: In step 3, a call of componentWillUpdate of A#c1 is missing.
export default function ({ React, ReactDOM, container, watch, step }) {
  const at = {};
  const createTask = (task = {}) => {
    task.promise = new Promise((resolve, reject) => Object.assign(task, { resolve, reject }));
    task.promise.then(
      () => (task.isDone = true),
      (error) => (task.error = error),
    );
    return task;
  };
  const task1 = createTask();
  const waitFor = (task) => {
    if (!task.isDone) throw task.error ?? task.promise;
  };
  class A extends React.Component {
    state = { n: 0 };
    render() {
      at[this.props.id] = this;
      if (this.state.n % 2) {
        waitFor(task1);
      }
      return <div />;
    }
  }
  watch(A);
  step(() =>
    ReactDOM.render(<React.Suspense fallback={<div />}><A id="c1" /></React.Suspense>, container),
  );
  step(() => at.c1?.setState({ n: 1 }));
  step(() => at.c1?.setState({ n: 1 }));
}
