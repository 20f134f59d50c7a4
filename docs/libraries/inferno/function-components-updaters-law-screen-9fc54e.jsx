// reconform case: version=2 property="histories" seed=1 impl="./impl/inferno.js" oracle="react16"
// kind="law screen stale" features=["function-components","keys","updaters"]
// First difference: In step 3, the screen should come to rest as `<div><i>page=a</i><i>d</i></div>` but is `<div><i>page=</i><i>d</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  class Page extends React.Component {
    state = { text: 'page=' };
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
  step(() => ReactDOM.render(<div><Panel key="c" /></div>, container), {
    shows: '<div><i>page=</i></div>',
  });
  step(() => app.page.setState(({ text }) => ({ text: text + 'a' })), {
    shows: '<div><i>page=a</i></div>',
  });
  step(() => ReactDOM.render(<div><Panel key="c" /><i>d</i></div>, container), {
    shows: '<div><i>page=a</i><i>d</i></div>',
  });
}
