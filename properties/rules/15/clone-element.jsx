// Rule 1.9 of React 15
export default function ({ React, log, step }) {
  step(() => {
    const { key, props } = React.cloneElement(<b key="x" id="a" title="a" />, { title: 'b' });
    log('clone', { key, props });
  });
}

// On React 15:
//   step 1
//     log clone  key: "x", props: { id: "a", title: "b" }
