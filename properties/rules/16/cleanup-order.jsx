// Rule 6.4 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  function Effects({ id }) {
    const effect = (kind) => () => {
      log(kind, id);
      return () => log(`${kind} cleanup`, id);
    };
    React.useLayoutEffect(effect('layout'));
    React.useEffect(effect('passive'));
    return null;
  }
  const both = () => <p><Effects id="a" /><Effects id="b" /></p>;
  step(() => ReactDOM.render(both(), container));
  step(() => ReactDOM.render(both(), container));
}

// On React 16:
//   step 1
//     log layout  "a"
//     log layout  "b"
//     log passive  "a"
//     log passive  "b"
//     <p></p>
//   step 2
//     log layout cleanup  "a"
//     log layout cleanup  "b"
//     log layout  "a"
//     log layout  "b"
//     log passive cleanup  "a"
//     log passive  "a"
//     log passive cleanup  "b"
//     log passive  "b"
