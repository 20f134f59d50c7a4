// reconform case: version=1 property="histories" seed=1 impl="./impl/anujs.js" oracle="react16"
// kind="throws TypeError: Cannot read properties of undefined (reading 'refs')" features=["components","hooks"]
// First difference: In step 3, it should not throw, but throws TypeError: Cannot read properties of undefined (reading 'refs').
export default function ({ React, ReactDOM, container, step }) {
  const setCountAt = {};
  class B extends React.Component {
    render() {
      return <div />;
    }
  }
  function A(props) {
    const [count, setCount] = React.useState(0);
    setCountAt[props.id] = setCount;
    return <div />;
  }
  step(() => ReactDOM.render(<div><A id="f" /></div>, container));
  step(() => ReactDOM.render(<B />, container));
  step(() => setCountAt['f']?.(1));
}
