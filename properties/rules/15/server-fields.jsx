// Rule 10.4 of React 15
export default function ({ React, ReactDOM, container, step }) {
  const show = (element) => step(() => {
    container.innerHTML = ReactDOM.renderToStaticMarkup(element);
  });
  show(<input defaultValue="a" />);
  show(<textarea value="a" />);
  show(<select value="b"><option>a</option><option>b</option></select>);
}

// On React 15:
//   step 1
//     <input value="a"></input>
//   step 2
//     <textarea>a</textarea>
//   step 3
//     <select>
//       <option>a</option>
//       <option selected="">b</option>
//     </select>
