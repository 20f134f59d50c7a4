// reconform case: version=1 property="server" seed=1 impl="./impl/react19.js" oracle="react16"
// kind="law markup parsed" features=["components","custom-elements","server"]
// First difference: In step 1, going by a client mount, `data-x` on <x-box> should be "false" but is absent.
export default function ({ React, ReactDOM, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const preview = addContainer();
  class A extends React.Component {
    render() {
      return <x-box data-x={false} />;
    }
  }
  step(() => (preview.innerHTML = ReactDOM.renderToString(<A />)));
}
