// Server markup that nothing has changed keeps its nodes.
export default function ({ React, ReactDOM, container, step }) {
  const page = <React.Suspense fallback={<s>loading</s>}><b>text</b></React.Suspense>;
  container.innerHTML = ReactDOM.renderToString(page);
  step(() => ReactDOM.hydrateRoot(container, page), { shows: '<b>text</b>', keepsNodes: true });
}
