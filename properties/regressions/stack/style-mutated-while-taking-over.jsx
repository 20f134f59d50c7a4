// An element's markup is written before its children render, and one of them changes its style in place.
export default function ({ React, ReactDOM, container, step }) {
  const shared = {};
  const Inner = () => <i style={Object.assign(shared, { order: 2 })} />;
  const Outer = () => <p style={Object.assign(shared, { order: 1 })}><Inner /></p>;
  step(() => {
    container.innerHTML = ReactDOM.renderToString(<Outer />);
  });
  step(() => ReactDOM.render(<Outer />, container));
}
