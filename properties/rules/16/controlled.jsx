// Rule 11.6 of React 16
export default function ({ React, ReactDOM, container, log, step }) {
  const checkbox = <input type="checkbox" checked={false} />;
  function Field() {
    const [edits, setEdits] = React.useState(0);
    const look = () => log('checked', container.querySelector('input').checked);
    React.useEffect(look);
    const intercept = (event) => {
      event.stopPropagation();
      setEdits(edits + 1);
    };
    return <p onChangeCapture={intercept}>{checkbox}</p>;
  }
  step(() => ReactDOM.render(<Field />, container));
  step(() => container.querySelector('input').click());
  step(() => log('in the end', container.querySelector('input').checked));
}

// On React 16:
//   step 1
//     log checked  false
//     <p>
//       <input type="checkbox"></input>
//     </p>
//   step 2
//     log checked  true
//   step 3
//     log in the end  false
