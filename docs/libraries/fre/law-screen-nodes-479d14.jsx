// reconform case: version=1 property="attributes" seed=1 impl="./impl/fre.js" oracle="react19"
// kind="law screen nodes" features=["create-context"]
// First difference: In step 1, going by a fresh mount, the container should hold nothing but holds `<undefined></undefined>`.
export default function ({ React, ReactDOM, container, step }) {
  const Theme = React.createContext(7);
  step(() => ReactDOM.render(<Theme.Provider />, container));
}
