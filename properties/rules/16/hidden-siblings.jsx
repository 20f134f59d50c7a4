// Rule 10.2 of React 16
export default function ({ React, ReactDOM, container, watch, step }) {
  let resolve;
  const Lazy = React.lazy(() => new Promise((settle) => { resolve = settle; }));
  class Sibling extends React.Component {
    render() {
      return <b />;
    }
  }
  watch(Sibling);
  step(() => ReactDOM.render(<React.Suspense fallback={<i />}><Sibling />text<Lazy /></React.Suspense>, container));
  step(() => resolve({ default: () => <hr /> }));
}

// On React 16:
//   step 1
//     componentWillMount  Sibling
//     render  Sibling
//     componentDidMount  Sibling
//     <b style="display: none"></b>
//     <i></i>
//   step 2
//     <b style=""></b>
//     "text"
//     <hr></hr>
