// Each callback runs exactly once.
export default function ({ React, ReactDOM, container, log, step }) {
  let box;
  class Box extends React.Component {
    render() {
      box = this;
      return <p />;
    }
  }
  step(() => ReactDOM.render(<Box />, container));
  step(() => box.setState({ n: 1 }, () => log('done')));
}
