// After two state hooks changed together, a later change of the second alone must still render.
export default function ({ React, ReactDOM, container, step }) {
  let setA, setB;
  function Pair() {
    let a, b;
    [a, setA] = React.useState(0);
    [b, setB] = React.useState(0);
    return <p>{`${a}/${b}`}</p>;
  }
  step(() => ReactDOM.render(<Pair />, container));
  step(() => {
    setA(1);
    setB(1);
  });
  step(() => setB(0));
}
