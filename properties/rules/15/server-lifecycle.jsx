// Rule 10.1 of React 15
export default function ({ React, ReactDOM, log, step }) {
  class Box extends React.Component {
    componentWillMount() {
      this.setState({ word: 'set' }, () => log('callback'));
    }
    componentDidMount() {
      log('did mount');
    }
    render() {
      return <p ref={() => log('ref')}>{this.state.word}</p>;
    }
  }
  step(() => log('markup', ReactDOM.renderToStaticMarkup(<Box />)));
}

// On React 15:
//   step 1
//     log markup  "<p>set</p>"
