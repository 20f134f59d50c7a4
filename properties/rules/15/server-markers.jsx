// Rule 10.2 of React 15
export default function ({ React, ReactDOM, log, step }) {
  const Nothing = () => null;
  const tree = <p>a<Nothing /><b>c</b></p>;
  step(() => {
    for (const part of ReactDOM.renderToString(tree).split(/(?=<)/)) log('part', part);
  });
  step(() => log('static', ReactDOM.renderToStaticMarkup(tree)));
}

// On React 15:
//   step 1
//     log part  "<p data-reactroot=\"\" data-reactid=\"1\" data-react-checksum=\"-868538311\">"
//     log part  "<!-- react-text: 2 -->a"
//     log part  "<!-- /react-text -->"
//     log part  "<!-- react-empty: 3 -->"
//     log part  "<b data-reactid=\"4\">c"
//     log part  "</b>"
//     log part  "</p>"
//   step 2
//     log static  "<p>a<b>c</b></p>"
