// Purity is read from the element's type, not from the instance that a factory returns.
export default function ({ React, ReactDOM, container, log, step }) {
  class Pure extends React.PureComponent {
    render() {
      log('render');
      return null;
    }
  }
  const Factory = (props) => new Pure(props);
  step(() => ReactDOM.render(<Factory />, container));
  step(() => ReactDOM.render(<Factory />, container));
}
