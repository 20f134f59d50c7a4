// reconform case: version=2 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen stale" features=["function-components","keys","updaters"]
// First difference: In step 3, the screen should come to rest as `<div><i>a</i><i>ff</i></div>` but is `<div><i></i><i>ff</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  class Page extends React.Component {
    state = { text: '' };
    componentDidMount() {
      app.page = this;
    }
    render() {
      const page = this.state.text;
      return <i>{page}</i>;
    }
  }
  function Panel() {
    return <Page />;
  }
  step(() => ReactDOM.render(<div><Panel key="h" /></div>, container), {
    shows: '<div><i></i></div>',
  });
  step(() => app.page.setState(({ text }) => ({ text: text + 'a' })), {
    shows: '<div><i>a</i></div>',
  });
  step(() => ReactDOM.render(<div><Panel key="h" /><i>ff</i></div>, container), {
    shows: '<div><i>a</i><i>ff</i></div>',
  });
}
