// reconform case: version=2 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="law screen misplaced" features=["context-type","empty-renders","fragments","keys","reused-elements"]
// First difference: In step 2, the screen should come to rest as `<div>dd<i>gg</i></div>` but is `<div><i>gg</i>dd</div>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('none');
  class Reader extends React.Component {
    static contextType = Theme;
    render() {
      const theme = this.context;
      return null;
    }
  }
  class Panel extends React.Component {
    render() {
      const { text } = this.props;
      return <><i>{text}</i><Reader /></>;
    }
  }
  const element1 = <Panel key="g" text="gg" />;
  step(() => ReactDOM.render(<div><Theme.Provider value="cc" />{element1}</div>, container), {
    shows: '<div><i>gg</i></div>',
  });
  step(() => ReactDOM.render(<div><Theme.Provider value="c" />{'dd'}{element1}</div>, container), {
    shows: '<div>dd<i>gg</i></div>',
  });
}
