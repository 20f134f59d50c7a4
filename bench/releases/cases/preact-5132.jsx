// The callback of setState runs even when the updater declines to change anything.
export default function ({ React, ReactDOM, container, log, step }) {
  let box;
  class Box extends React.Component {
    render() {
      box = this;
      return <p />;
    }
  }
  step(() => ReactDOM.render(<Box />, container));
  step(() =>
    box.setState(
      () => null,
      () => log('callback'),
    ),
  );
}
