// Rule 10.3 of React 16
export default function ({ React, ReactDOM, container, step }) {
  let resolve;
  const Lazy = React.lazy(() => new Promise((settle) => { resolve = settle; }));
  function Kept({ n }) {
    return <b>{React.useState(n)[0]}{n}</b>;
  }
  const page = (n) => <React.Suspense fallback="wait"><Kept n={n} />{n > 1 && <Lazy />}</React.Suspense>;
  for (const n of [1, 2, 3]) step(() => ReactDOM.render(page(n), container));
  step(() => resolve({ default: () => null }));
}

// On React 16:
//   step 1
//     <b>11</b>
//   step 2
//     <b style="display: none">12</b>
//     "wait"
//   step 3
//     <b style="display: none">13</b>
//     "wait"
//   step 4
//     <b style="">13</b>
