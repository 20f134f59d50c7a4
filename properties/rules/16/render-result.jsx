// Rule 1.1 of React 16
export default function ({ React, ReactDOM, container, step }) {
  const Show = ({ value }) => value;
  step(() => ReactDOM.render(<p><Show value="a" /><Show value={[1, <b key="b" />]} /><Show value={true} /></p>, container));
  step(() => ReactDOM.render(<p><Show /></p>, container));
}

// On React 16:
//   step 1
//     <p>
//       "a1"
//       <b></b>
//     </p>
//   step 2
//     throws
