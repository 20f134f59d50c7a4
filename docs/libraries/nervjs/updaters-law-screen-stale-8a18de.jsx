// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen stale" features=["updaters"]
// First difference: In step 2, the screen should come to rest as `<i>aa</i>` but is `<i>a</i>`.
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
  step(() => ReactDOM.render(<Page />, container), { shows: '<i></i>' });
  step(
    () => {
      app.page.setState(({ text }) => ({ text: text + 'a' }));
      app.page.setState(({ text }) => ({ text: text + 'a' }));
    },
    { shows: '<i>aa</i>' },
  );
}
