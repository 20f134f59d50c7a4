// A component that renders sees its nearest provider's present context.
export default function ({ React, ReactDOM, container, step }) {
  class Face extends React.Component {
    static contextTypes = { mood: () => null };
    render() {
      return <b>{this.context.mood}</b>;
    }
  }
  class Mood extends React.Component {
    static childContextTypes = { mood: () => null };
    getChildContext() {
      return { mood: this.props.mood };
    }
    render() {
      return <Face />;
    }
  }
  for (const mood of ['calm', 'cross'])
    step(() => ReactDOM.render(<Mood mood={mood} />, container));
}
