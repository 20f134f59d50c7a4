// Rule 12.1 of React 16
export default function ({ React, ReactDOM, log, step }) {
  const Nothing = () => null;
  const tree = <p>a<Nothing />b<i>c</i></p>;
  step(() => log('markup', ReactDOM.renderToString(tree)));
  step(() => log('static', ReactDOM.renderToStaticMarkup(tree)));
}

// On React 16:
//   step 1
//     log markup  "<p data-reactroot=\"\">a<!-- -->b<i>c</i></p>"
//   step 2
//     log static  "<p>ab<i>c</i></p>"
