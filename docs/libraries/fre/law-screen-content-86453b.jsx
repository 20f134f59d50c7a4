// reconform case: version=2 property="histories" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen content" features=["create-context"]
// First difference: In step 1, the screen should come to rest as nothing but is `<undefined></undefined>`.
export default function ({ React, ReactDOM, container, step }) {
  const Account = React.createContext('none');
  step(() => ReactDOM.render(<Account.Provider value="text" />, container), { shows: '' });
}
