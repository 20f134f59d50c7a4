// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of undefined (reading 'refs')" features=["layout-effects","suspense"]
// First difference: In step 3, it should not throw, but throws TypeError: Cannot read properties of undefined (reading 'refs').
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  const later = (done) => setTimeout(done, 1000);
  const Page = React.lazy(() =>
    new Promise(later).then(() => ({
      default: function Page() {
        const [page, setPage] = React.useState('page=');
        React.useLayoutEffect(() => {
          app.setPage = setPage;
        }, []);
        return null;
      },
    })),
  );
  step(
    () =>
      ReactDOM.render(
        <div><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>,
        container,
      ),
    { shows: '<div></div>' },
  );
  step(() => app.setPage((text) => text + 'a'), { shows: '<div></div>' });
  step(
    () => {
      ReactDOM.render(
        <div><i>ff</i><React.Suspense fallback={<s>loading 1</s>}><Page /></React.Suspense></div>,
        container,
      );
      app.setPage('page=');
    },
    { shows: '<div><i>ff</i></div>' },
  );
}
