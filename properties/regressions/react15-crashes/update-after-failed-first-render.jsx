// The update that was waiting crashes, and the first error hides that.
export default function ({ React, ReactDOM, container, watch, step }) {
  let calls1 = 0;
  class A extends React.Component {
    render() {
      this.setState({ n: 1 });
      if (++calls1 <= 1) {
        throw new Error('planned');
      }
      return <div />;
    }
  }
  watch(A);
  step(() => ReactDOM.render(<A />, container));
}
