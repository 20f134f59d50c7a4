// reconform case: version=1 property="events" seed=1 impl="./impl/react-lite.js" oracle="react15"
// kind="law updates class" features=["events","set-state"]
// First difference: In step 2, `state.n` of B#c6 was set to 2, but it is 1.
export default function ({ React, ReactDOM, container, step }) {
  const at = {};
  const byId = (id) => document.getElementById(id);
  const fire = (id, event) => byId(id)?.dispatchEvent(event);
  let calls1 = 0;
  class B extends React.Component {
    render() {
      at[this.props.id] = this;
      fire(
        'e7',
        Object.assign(new MouseEvent('dragover', { bubbles: true, cancelable: true }), {
          dataTransfer: {},
        }),
      );
      return (
        <div
          id="e7"
          onDragOver={(e) => {
            if (++calls1 <= 1) {
              this.setState({ n: this.state.n + 1 });
              at.c4?.setState({ n: 1 });
            }
          }}
        />
      );
    }
  }
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      return <B id="c6" />;
    }
  }
  step(() => ReactDOM.render(<A id="c4" />, container));
  step(() => at.c6?.setState({ n: 1 }));
}
