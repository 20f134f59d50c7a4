// A keyed child that keeps its parent, key and type keeps its node and its state.
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(
      <p>
        <i key="a" />
        <b key="b" />
      </p>,
      container,
    ),
  );
  step(() =>
    ReactDOM.render(
      <p>
        <b key="b" />
        <i key="a" />
      </p>,
      container,
    ),
  );
}
