// Rule 5.4 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const F = () => <p />;
  class A extends React.Component {
    componentDidMount() {
      log('node', ReactDOM.findDOMNode(this));
    }
    render() {
      return null;
    }
  }
  step(() => ReactDOM.render(<div><F ref={(value) => log('ref', value)} /><A /></div>, container));
}

// On React 15:
//   step 1
//     log ref  null
//     log node  null
//     <div>
//       <p></p>
//     </div>
