// A textarea's only child is an empty array.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<textarea>{[]}</textarea>, container));
}
