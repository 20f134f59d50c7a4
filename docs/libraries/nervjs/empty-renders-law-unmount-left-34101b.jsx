// reconform case: version=2 property="histories" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law unmount left over" features=["components","empty-renders","fragments"]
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
  step(() => ReactDOM.render(<div><><i>gg</i><Effect /></></div>, container), {
    shows: '<div><i>gg</i></div>',
  });
  step(() => ReactDOM.render(<div />, container), { shows: '<div></div>', mounted: [] });
}
