// A subtree rendered a second time must get its parent's present context.
export default function ({ React, ReactDOM, container, step }) {
  const any = () => null;
  const side = document.body.appendChild(document.createElement('div'));
  const Reader = (_props, context) => <b>{context.tone}</b>;
  Reader.contextTypes = { tone: any };
  class Host extends React.Component {
    getChildContext() {
      return { tone: this.props.tone };
    }
    componentDidMount() {
      this.componentDidUpdate();
    }
    componentDidUpdate() {
      ReactDOM.unstable_renderSubtreeIntoContainer(this, <Reader />, side);
    }
    render() {
      return <p />;
    }
  }
  Host.childContextTypes = { tone: any };
  step(() => ReactDOM.render(<Host tone="warm" />, container));
  step(() => ReactDOM.render(<Host tone="cold" />, container));
}
