// Rule 1.1 of React 15
export default function ({ React, log, step }) {
  const A = () => null;
  A.defaultProps = { x: 1, y: 1 };
  step(() => {
    const { key, props } = <A key={null} ref={() => {}} x={undefined} y={null} />;
    log('element', { key, props });
  });
}

// On React 15:
//   step 1
//     log element  key: "null", props: { x: 1, y: null }
