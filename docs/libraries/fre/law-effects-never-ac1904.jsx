// reconform case: version=1 property="effects" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law effects never" features=["effects"]
// First difference: In step 2, A has left, but its effect is never cleaned up.
export default function ({ React, ReactDOM, container, step }) {
  function A() {
    const [level, setLevel] = React.useState(0);
    React.useEffect(() => {
      return () => {
        setLevel(level + 1);
      };
    });
    return <div />;
  }
  step(() => ReactDOM.render(<A />, container));
  step(() => ReactDOM.render(<div />, container));
}
