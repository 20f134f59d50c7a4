// A child that pokes its owner and then throws while leaving must be told it is leaving only once.
export default function ({ React, ReactDOM, container, log, step }) {
  let owner,
    calls = 0;
  class Leaver extends React.Component {
    componentWillUnmount() {
      log('leaving', ++calls);
      if (calls < 4) owner.forceUpdate();
      throw new Error('no');
    }
    render() {
      return <i />;
    }
  }
  class Owner extends React.Component {
    render() {
      owner = this;
      return this.props.open ? (
        <p>
          <Leaver />
        </p>
      ) : (
        <hr />
      );
    }
  }
  step(() => ReactDOM.render(<Owner open />, container));
  step(() => {
    try {
      ReactDOM.render(<Owner />, container);
    } catch {
      log('threw');
    }
  });
}
