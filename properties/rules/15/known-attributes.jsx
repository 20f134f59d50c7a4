// Rule 8.1 of React 15
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(<p className="a" htmlFor="b" data-x="c" unknown="d" class="e" />, container),
  );
}

// On React 15:
//   step 1
//     <p class="a" data-x="c" for="b"></p>
