// Rule 12.2 of React 16
export default function ({ React, ReactDOM, log, step }) {
  const Theme = React.createContext('light');
  function Box() {
    const [count, setCount] = React.useState(0);
    if (count < 2) setCount(count + 1);
    React.useLayoutEffect(() => log('layout effect'));
    React.useEffect(() => log('effect'));
    return `${React.useContext(Theme)} ${count}`;
  }
  step(() => log('markup', ReactDOM.renderToString(<Theme.Provider value="dark"><Box /></Theme.Provider>)));
}

// On React 16:
//   step 1
//     log markup  "dark 2"
