// An event comes from a node that the page has put into a nested root's container.
export default function ({ React, ReactDOM, container, log, step }) {
  step(() => ReactDOM.render(<div onClick={() => log('outer')}><p /></div>, container));
  step(() => ReactDOM.render(<b />, container.querySelector('p')));
  step(() => container.querySelector('p').appendChild(document.createElement('i')).click());
}
