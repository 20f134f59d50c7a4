// Rule 7.2 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const Plain = () => <p />;
  const Passing = React.forwardRef((props, ref) => <p ref={ref} />);
  const Handle = React.forwardRef((props, ref) => {
    React.useImperativeHandle(ref, () => 'handle');
    return <p />;
  });
  for (const Type of [Plain, Passing, Handle]) {
    step(() => ReactDOM.render(<Type ref={(value) => log('ref', value)} />, container));
  }
}

// On React 16:
//   step 1
//     <p></p>
//   step 2
//     log ref  p node
//   step 3
//     log ref  null
//     log ref  "handle"
