// Rule 8.2 of React 15
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(
      <p hidden={0} open="no" download rows={0} start="x" title={false} />,
      container,
    ),
  );
}

// On React 15:
//   step 1
//     <p download="" open="" title="false"></p>
