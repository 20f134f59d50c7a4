// reconform case: version=2 property="histories" seed=1 impl="./impl/preact.js" oracle="react16"
// kind="law screen content" features=["function-components","thrown-promises"]
// First difference: In step 1, the screen should come to rest as `<div><i>zz</i></div>` but is `<div></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const waiting = [];
  const cache = {};
  const later = (done) => {
    waiting.push(done);
    setTimeout(done, 1000);
  };
  function subscribeTo(key) {
    if (cache[key]) return cache[key];
    const listeners = [];
    const request = {
      then: (listener) => (request.isDone ? listener() : listeners.push(listener)),
    };
    later(() => {
      request.isDone = true;
      for (const listener of listeners.splice(0)) listener();
    });
    return (cache[key] = request);
  }
  function read(request) {
    if (request.isDone) return;
    request.then(() => (request.isDone = true));
    throw request;
  }
  function Data2({ text }) {
    read(subscribeTo('/' + text));
    waiting.shift()?.();
    return <i>{text}</i>;
  }
  function Data({ text }) {
    waiting.shift()?.();
    read(subscribeTo('/' + 'user:/' + text));
    return null;
  }
  step(
    () =>
      ReactDOM.render(
        <div>
          <React.Suspense fallback={<s>loading 1</s>}>
            <Data2 text="zz" /><Data text="zz" />
          </React.Suspense>
        </div>,
        container,
      ),
    { shows: '<div><i>zz</i></div>' },
  );
}
