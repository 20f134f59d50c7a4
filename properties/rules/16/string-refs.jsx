// Rule 7.3 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const Frame = ({ children }) => children;
  class A extends React.Component {
    render() {
      return <Frame><b ref="name" /></Frame>;
    }
  }
  const Ownerless = () => <b ref="name" />;
  step(() => log('refs', ReactDOM.render(<A />, container).refs));
  step(() => ReactDOM.render(<Ownerless />, container));
}

// On React 16:
//   step 1
//     log refs  name: b node
//     <b></b>
//   step 2
//     throws
