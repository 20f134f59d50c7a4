// An error that a handler left waiting is thrown by the next event that React hears, here the blur.
export default function ({ React, ReactDOM, container, log, step }) {
  const planned = () => {
    throw new Error('planned');
  };
  const refocus = (e) => {
    e.target.blur();
    e.target.focus();
  };
  const button = <button onFocus={() => log('focus')} onClick={planned} />;
  step(() => ReactDOM.render(<div onClick={refocus}>{button}</div>, container));
  step(() => container.querySelector('button').focus());
  step(() => container.querySelector('button').click());
}
