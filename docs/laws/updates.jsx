// No update to a mounted component is lost.
export default function ({ React, ReactDOM, container, step }) {
  let box;
  class Box extends React.Component {
    render() {
      box = this;
      return <p />;
    }
  }
  step(() => ReactDOM.render(<Box />, container));
  step(() =>
    ReactDOM.unstable_batchedUpdates(() => {
      box.setState({ n: 1 });
      box.setState({ n: 2 });
    }),
  );
}
