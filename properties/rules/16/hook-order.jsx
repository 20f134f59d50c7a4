// Rule 5.1 of React 16
export default function ({ React, ReactDOM, container, step }) {
  function Fields({ names }) {
    return names.map((name) => `${name}=${React.useState(name)[0]} `);
  }
  step(() => ReactDOM.render(<Fields names={['a', 'b']} />, container));
  step(() => ReactDOM.render(<Fields names={['b', 'a']} />, container));
  step(() => ReactDOM.render(<Fields names={['b', 'a', 'c']} />, container));
}

// On React 16:
//   step 1
//     "a=a b=b "
//   step 2
//     "b=a a=b "
//   step 3
//     throws
