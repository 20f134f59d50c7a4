// Neither is in the markup. A Suspense is made anew, and a portal's children claim nodes all the same.
export default function ({ React, ReactDOM, container, step }) {
  const hydrate = (child) => step(() => {
    const box = container.appendChild(document.createElement('div'));
    box.innerHTML = '<p><b id="sent"></b><u></u></p>';
    ReactDOM.hydrate(<p>{child}<u /></p>, box);
  });
  hydrate(<React.Suspense fallback="wait"><b /></React.Suspense>);
  hydrate(<React.Suspense><b /></React.Suspense>);
  hydrate(ReactDOM.createPortal(<b />, container));
}
