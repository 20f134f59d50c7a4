// Rows keep their order when components that render nothing move among them.
export default function ({ React, ReactDOM, container, step }) {
  const Empty = () => null;
  const Row = ({ id }) => <u key={id}>{id}</u>;
  step(() =>
    ReactDOM.render(
      <div>
        <Empty />
        <Empty key="k" />
        <Row id="b" />
        <u>c</u>
      </div>,
      container,
    ),
  );
  step(() =>
    ReactDOM.render(
      <div>
        <Row id="a" />
        <Empty />
        <Row id="b" />
        <Empty key="k" />
        <u>c</u>
        <u>d</u>
      </div>,
      container,
    ),
  );
}
