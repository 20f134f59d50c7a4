// Rule 7.4 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  class A extends React.Component {
    render() {
      return this.props.children;
    }
  }
  const find = (element) => log('node', ReactDOM.findDOMNode(ReactDOM.render(element, container)));
  step(() => find(<A>{null}<b /><i /></A>));
  step(() => find(<A>text</A>));
  step(() => find(<A>{null}</A>));
}

// On React 16:
//   step 1
//     log node  b node
//     <b></b>
//     <i></i>
//   step 2
//     log node  #text node
//     "text"
//   step 3
//     log node  null
//     (empty)
