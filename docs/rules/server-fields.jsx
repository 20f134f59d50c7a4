// Rule 10.4 in ../semantics.md
export default function ({ React, ReactDOM, log, step }) {
  const show = (element) => step(() => log('markup', ReactDOM.renderToStaticMarkup(element)));
  show(<input defaultValue="a" />);
  show(<textarea value="a" />);
  show(<select value="b"><option>a</option><option>b</option></select>);
}

// On React 15:
//   step 1
//     log markup  "<input value=\"a\"/>"
//   step 2
//     log markup  "<textarea>a</textarea>"
//   step 3
//     log markup  "<select><option>a</option><option selected=\"\">b</option></select>"
