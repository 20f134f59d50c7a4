// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount left over" features=["components","empty-renders","fragments","function-components","unmount"]
// First difference: In step 2, the mounted instances should be nothing but are `page`.
export default function ({ React, ReactDOM, container, log, step }) {
  class Effect extends React.Component {
    componentDidMount() {
      log('mount', 'page');
    }
    componentWillUnmount() {
      log('unmount', 'page');
    }
    render() {
      return null;
    }
  }
  function Panel() {
    return <><i>zz</i><Effect /></>;
  }
  step(() => ReactDOM.render(<Panel />, container), { shows: '<i>zz</i>' });
  step(() => ReactDOM.unmountComponentAtNode(container), { shows: '', mounted: [] });
}
