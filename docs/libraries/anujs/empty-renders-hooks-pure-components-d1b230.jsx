// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen misplaced" features=["empty-renders","fragments","hooks","pure-components"]
// First difference: In step 3, the screen should come to rest as `<div><i>user=</i><p></p></div>` but is `<div><p></p><i>user=</i></div>`.
export default function ({ React, ReactDOM, container, step }) {
  const app = {};
  function Sort() {
    const [sort, setSort] = React.useState('sort=');
    app.setSort = setSort;
    return null;
  }
  class Panel2 extends React.Component {
    render() {
      return <p><Sort /></p>;
    }
  }
  class Panel extends React.PureComponent {
    render() {
      const { user } = this.props;
      return <><i>{user}</i><Panel2 /></>;
    }
  }
  function Page() {
    const [page, setPage] = React.useState('page=');
    app.setPage = setPage;
    const [user, setUser] = React.useState('user=');
    return <Panel user={user} />;
  }
  step(() => ReactDOM.render(<div><Page /></div>, container), {
    shows: '<div><i>user=</i><p></p></div>',
  });
  step(() => app.setSort((text) => text + 'a'), { shows: '<div><i>user=</i><p></p></div>' });
  step(() => app.setPage((text) => text + 'b'), { shows: '<div><i>user=</i><p></p></div>' });
}
