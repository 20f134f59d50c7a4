// A class that reads a context renders when the value changes, whatever shouldComponentUpdate says.
export default function ({ React, ReactDOM, container, step }) {
  const Mood = React.createContext('');
  class Face extends React.Component {
    shouldComponentUpdate() {
      return false;
    }
    render() {
      return <b>{this.context}</b>;
    }
  }
  Face.contextType = Mood;
  for (const mood of ['calm', 'cross'])
    step(() =>
      ReactDOM.render(
        <Mood.Provider value={mood}>
          <Face />
        </Mood.Provider>,
        container,
      ),
    );
}
