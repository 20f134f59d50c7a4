// A valid program neither throws nor hangs.
export default function ({ React, ReactDOM, container, step }) {
  step(() => ReactDOM.render(<p>{[]}</p>, container));
}
