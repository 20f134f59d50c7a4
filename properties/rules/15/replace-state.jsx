// Rule 9.2 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const A = React.createClass({
    componentWillMount() {
      log('isMounted', this.isMounted());
      this.setState({ a: 1 });
      this.replaceState({ b: 2 });
      this.setState({ c: 3 });
    },
    componentDidMount() {
      log('isMounted', this.isMounted());
      log('state', this.state);
    },
    render: () => null,
  });
  step(() => ReactDOM.render(<A />, container));
}

// On React 15:
//   step 1
//     log isMounted  false
//     log isMounted  true
//     log state  b: 2, c: 3
