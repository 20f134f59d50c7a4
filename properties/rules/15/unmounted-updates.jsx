// Rule 3.8 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  let a;
  const keep = (instance) => {
    a = instance ?? a;
  };
  class A extends React.Component {
    constructor(props) {
      super(props);
      this.setState({ n: 1 }, () => log('never'));
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A ref={keep} />, container));
  step(() => ReactDOM.unmountComponentAtNode(container));
  step(() => {
    a.setState({ n: 2 }, () => log('never'));
    log('state', a.state);
  });
}

// On React 15:
//   step 1
//     <div></div>
//   step 2
//     (empty)
//   step 3
//     log state  null
