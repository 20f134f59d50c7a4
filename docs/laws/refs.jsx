// A ref holds its node while that is mounted, and null afterwards.
export default function ({ React, ReactDOM, container, log, step }) {
  const ref = (node) => log('ref', node);
  for (const open of [true, false])
    step(() => ReactDOM.render(<p>{open && <b ref={ref} />}</p>, container));
}
