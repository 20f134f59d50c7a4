// An expired transition does not share a task with an urgent update's commit, whose fallback nobody would see.
export default function ({ React, ReactDOM, container, step, work }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const waiting = [];
  const cache = {};
  const later = (done) => {
    waiting.push(done);
    setTimeout(done, 1000);
  };
  const load = (key) => (cache[key] ??= new Promise(later));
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
  function City() {
    const [city, setCity] = React.useState('city=');
    app.setCity = setCity;
    React.use(load(city));
    return null;
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    waiting.shift()?.();
    read(subscribeTo('/' + page));
    return <React.Suspense fallback={<s>loading 2</s>}><City /></React.Suspense>;
  }
  step(
    () =>
      root.render(<div><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>),
    { shows: '<div></div>' },
  );
  step(() => React.startTransition(() => app.setCity((text) => text + 'a')), { tasks: 0 });
  step(
    () => {
      app.setPage((text) => text + 'b');
      work(6000);
    },
    { shows: '<div></div>', never: ['loading 2'] },
  );
}
