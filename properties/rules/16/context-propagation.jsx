// Rule 7.6 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const Theme = React.createContext();
  class Reader extends React.Component {
    static contextType = Theme;
    shouldComponentUpdate() {
      return false;
    }
    render() {
      log('Reader', this.context);
      return null;
    }
  }
  const Wall = React.memo(() => <Reader />);
  for (const value of ['a', 'a', 'b']) {
    step(() => ReactDOM.render(<Theme.Provider value={value}><Wall /></Theme.Provider>, container));
  }
}

// On React 16:
//   step 1
//     log Reader  "a"
//   step 2
//   step 3
//     log Reader  "b"
