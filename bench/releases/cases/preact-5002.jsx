// After an error that nothing caught in one root, another root still updates.
export default function ({ React, ReactDOM, container, step }) {
  const other = document.body.appendChild(document.createElement('div')), set = {};
  function Cell({ name }) {
    const [n, setN] = React.useState(0);
    set[name] = setN;
    if (n < 0) throw Object.assign(new Error('planned'), { isExpected: true });
    return <b>{n}</b>;
  }
  step(() => { ReactDOM.render(<Cell name="a" />, container); ReactDOM.render(<Cell name="b" />, other); });
  step(() => set.a(-1));
  step(() => set.b(1));
}
