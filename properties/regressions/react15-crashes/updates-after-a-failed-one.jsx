// Each row goes on from an update that threw half way, and left children unmounted or left over.
export default function ({ React, ReactDOM, log, step }) {
  class Stubborn extends React.Component {
    componentWillUnmount() {
      throw new Error('planned');
    }
    render() {
      return <i />;
    }
  }
  function Later() {
    log('render');
    return <u />;
  }
  const rows = [
    [<p><i /></p>, <p><br>x</br></p>, <p />],
    [<p><Stubborn /></p>, <p>a</p>, <p>a</p>, <p>b</p>],
    [<p>a<i /></p>, <p><br>x</br><i /></p>, <p>a<Later /></p>],
    [<p><select /></p>, <p><br>x</br></p>, <p><select /><Later /></p>],
    [<p><input /></p>, <p><br>x</br></p>, <p><Later /></p>],
  ];
  for (const trees of rows) {
    const spare = document.createElement('div');
    for (const tree of trees)
      step(() => {
        try {
          ReactDOM.render(tree, spare);
          log('shows', spare.textContent);
        } catch {
          log('caught');
        }
      });
  }
}
