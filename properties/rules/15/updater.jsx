// Rule 3.10 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  let box;
  const ask = (when) => log(when, box.updater.isMounted(box));
  const Child = () => {
    ask('as its child renders');
    return null;
  };
  class Box extends React.Component {
    render() {
      box = this;
      ask('in render');
      return <Child />;
    }
  }
  step(() => ReactDOM.render(<Box />, container));
  step(() => ReactDOM.unmountComponentAtNode(container));
  step(() => ask('afterwards'));
}

// On React 15:
//   step 1
//     log in render  false
//     log as its child renders  true
//   step 2
//   step 3
//     log afterwards  false
