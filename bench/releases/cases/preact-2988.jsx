// An empty component under a parent that skipped an update appears in its own place, not at the end.
export default function ({ React, ReactDOM, container, step }) {
  let late;
  class Late extends React.Component {
    render() {
      late = this;
      return this.state?.on ? <b /> : null;
    }
  }
  class Frozen extends React.Component {
    shouldComponentUpdate() {
      return false;
    }
    render() {
      return <Late />;
    }
  }
  const draw = () =>
    ReactDOM.render(
      <div>
        <Frozen />
        <hr />
      </div>,
      container,
    );
  step(draw);
  step(draw);
  step(() => late.setState({ on: true }));
}
