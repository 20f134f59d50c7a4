// Rule 4.2 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const at = {};
  class A extends React.Component {
    render() {
      at[this.props.id] = this;
      log('render', this.props.id);
      return null;
    }
  }
  const list = (ids) => <p>{ids.map((id) => <A key={id} id={id} />)}</p>;
  step(() => ReactDOM.render(list(['old']), container));
  step(() => ReactDOM.render(list(['new', 'old']), container));
  step(() => ReactDOM.unstable_batchedUpdates(() => {
    at.old.forceUpdate();
    at.new.forceUpdate();
  }));
}

// On React 16:
//   step 1
//     log render  "old"
//     <p></p>
//   step 2
//     log render  "new"
//     log render  "old"
//   step 3
//     log render  "new"
//     log render  "old"
