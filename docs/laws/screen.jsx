// The screen equals a fresh mount of the same tree.
export default function ({ React, ReactDOM, container, step }) {
  for (const open of [false, true])
    step(() =>
      ReactDOM.render(
        <p>
          {open && <i />}
          <b />
        </p>,
        container,
      ),
    );
}
