// reconform case: version=1 property="rarities" seed=1 impl="./impl/nervjs.js" oracle="react16"
// kind="law screen unrendered" features=["class-shapes"]
// First difference: In step 2, <Odd> is not rendered with its props.
export default function ({ React, ReactDOM, container, log, step }) {
  let Odd;
  const at = {};
  step(
    () =>
      (Odd = class extends React.Component {
        constructor() {
          super({ n: 7 });
          log('hook of an unusual class', { state: this.state, n: this.props?.n });
        }
        render() {
          at.odd = this;
          return (
            <p>
              {this.props.n}
              {this.state?.n}
            </p>
          );
        }
      }),
  );
  step(() => ReactDOM.render(<Odd n={0} />, container));
}
