// reconform case: version=2 property="timelines" impl="react19" oracle="react19"
// kind="law screen stale" features=["activity","effects","use"]
// First difference: In step 4, the screen should come to rest as `<b></b><i>typed</i>` but is `<b></b><i>initial</i>`.
export default function ({ React, ReactDOM, container, step }) {
  const root = ReactDOM.createRoot(container);
  const app = {};
  const data = new Promise(() => {});
  const Data = () => React.use(data);
  function Field() {
    const [text, setText] = React.useState('initial');
    React.useEffect(() => {
      app.setText = setText;
    }, []);
    return <i>{text}</i>;
  }
  const page = (mode) => (
    <React.Activity mode={mode}>{mode === 'hidden' ? <Data /> : <b />}<Field /></React.Activity>
  );
  step(() => root.render(page('visible')), { shows: '<b></b><i>initial</i>' });
  step(() => app.setText('typed'), { shows: '<b></b><i>typed</i>' });
  step(() => root.render(page('hidden')), { shows: '' });
  step(() => root.render(page('visible')), { shows: '<b></b><i>typed</i>' });
}
