// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="never finishes" features=["effects","empty-renders","reused-elements"]
// First difference: In step 2, it never finishes: it was still running after 2000 ms.
export default function ({ React, ReactDOM, container, log, step }) {
  function Effect({ text }) {
    React.useEffect(() => {
      const name = 'page ' + text;
      log('effect', name);
      return () => log('cleanup', name);
    }, [text]);
    return null;
  }
  const element1 = <u />;
  const element2 = <Effect text="a" />;
  step(() => ReactDOM.render(<div>{element1}{element2}</div>, container), {
    shows: '<div><u></u></div>',
  });
  step(() => ReactDOM.render(<div>{element2}{element1}</div>, container), {
    shows: '<div><u></u></div>',
  });
}
