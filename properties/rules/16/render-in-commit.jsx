// Rule 4.6 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  class A extends React.Component {
    componentDidMount() {
      const done = () => log('callback');
      log('returned', ReactDOM.render(<b />, container.firstChild, done));
    }
    render() {
      return <div />;
    }
  }
  step(() => ReactDOM.render(<A />, container));
}

// On React 16:
//   step 1
//     log returned  null
//     log callback
//     <div>
//       <b></b>
//     </div>
