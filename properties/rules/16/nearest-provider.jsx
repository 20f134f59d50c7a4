// Rule 7.5 of React 16
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext('default');
  const reader = <Theme.Consumer>{(value) => <i>{String(value)}</i>}</Theme.Consumer>;
  const inner = <Theme.Provider value={undefined}>{reader}</Theme.Provider>;
  step(() => ReactDOM.render(<p>{reader}<Theme.Provider value="outer">{reader}{inner}</Theme.Provider></p>, container));
}

// On React 16:
//   step 1
//     <p>
//       <i>default</i>
//       <i>outer</i>
//       <i>undefined</i>
//     </p>
