// A throw leaves the cursor where it was, and the fallback is matched from there.
export default function ({ React, ReactDOM, container, step }) {
  const Bomb = () => {
    throw new Error('planned');
  };
  class Boundary extends React.Component {
    static getDerivedStateFromError = () => ({ hasFailed: true });
    render() {
      return this.state ? <i>fallback</i> : this.props.children;
    }
  }
  const hydrate = (child) => step(() => {
    const box = container.appendChild(document.createElement('div'));
    box.innerHTML = '<p><b>sent</b><u></u></p>';
    ReactDOM.hydrate(<p><Boundary>{child}</Boundary><u /></p>, box);
  });
  hydrate(<Bomb />);
  hydrate(<b><Bomb /></b>);
  hydrate(<s><Bomb /></s>);
}
