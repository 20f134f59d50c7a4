// Rule 2.7 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  class A extends React.Component {
    constructor() {
      super();
      log('constructor', this.props);
    }
    componentWillMount() {
      log('mounting', { props: this.props, state: this.state });
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A n={1} />, container));
}

// On React 15:
//   step 1
//     log constructor  undefined
//     log mounting  props: { n: 1 }, state: null
//     <div></div>
