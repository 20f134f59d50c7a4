// What mounted is unmounted exactly once when it leaves.
export default function ({ React, ReactDOM, container, log, step }) {
  class Clock extends React.Component {
    componentWillUnmount() {
      log('stopped');
    }
    render() {
      return <b />;
    }
  }
  step(() => ReactDOM.render(<Clock />, container));
  step(() => ReactDOM.unmountComponentAtNode(container));
}
