// Rule 1.8 of React 15
export default function ({ React, log, step }) {
  const children = [<b key="x" />, null, [<i />]];
  step(() => log('toArray', React.Children.toArray(children)));
  step(() => log('count', React.Children.count(children)));
}

// On React 15:
//   step 1
//     log toArray  [<b key=".$x">, <i key=".2:0">]
//   step 2
//     log count  3
