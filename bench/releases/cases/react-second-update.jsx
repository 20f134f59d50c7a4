// A child whose parent pokes it as it renders gets componentDidUpdate before it is updated again.
export default function ({ React, ReactDOM, container, watch, step }) {
  let parent,
    child,
    pokes = 0;
  class Sibling extends React.Component {
    componentWillUpdate() {
      if (++pokes === 1) child.setState({ n: 2 });
    }
    render() {
      return <i />;
    }
  }
  class Child extends React.Component {
    render() {
      child = this;
      return <b />;
    }
  }
  class Parent extends React.Component {
    render() {
      parent = this;
      return (
        <p>
          <Child />
          <Sibling />
        </p>
      );
    }
  }
  watch(Child);
  step(() => ReactDOM.render(<Parent />, container));
  step(() =>
    ReactDOM.unstable_batchedUpdates(() => {
      parent.forceUpdate();
      child.setState({ n: 1 });
    }),
  );
}
