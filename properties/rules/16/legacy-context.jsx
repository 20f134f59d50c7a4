// Rule 7.7 of React 16
export default function ({ React, ReactDOM, container, step }) {
  class Provider extends React.Component {
    static childContextTypes = { n: () => null };
    getChildContext() {
      return { n: this.props.n };
    }
    render() {
      return this.props.children;
    }
  }
  const Reader = (props, { n }) => <i>{n}</i>;
  Reader.contextTypes = Provider.childContextTypes;
  const Wall = React.memo(() => <Reader />);
  const same = <p><Reader /><Wall /></p>;
  for (const n of [1, 2]) step(() => ReactDOM.render(<Provider n={n}>{same}</Provider>, container));
}

// On React 16:
//   step 1
//     <p>
//       <i>1</i>
//       <i>1</i>
//     </p>
//   step 2
//     <p>
//       <i>2</i>
//       <i>1</i>
//     </p>
