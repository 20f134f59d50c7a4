// A fallback goes once its promise is resolved.
export default function ({ React, ReactDOM, container, step }) {
  let arrive;
  const Late = React.lazy(
    () =>
      new Promise((resolve) => {
        arrive = resolve;
      }),
  );
  step(() =>
    ReactDOM.render(
      <React.Suspense fallback="wait">
        <Late />
      </React.Suspense>,
      container,
    ),
  );
  step(() => arrive({ default: () => <b /> }));
}
