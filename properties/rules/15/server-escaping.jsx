// Rule 10.3 of React 15
export default function ({ React, ReactDOM, container, step }) {
  const unsafe = { 'data-><b': 'x' };
  step(() => {
    container.innerHTML = ReactDOM.renderToStaticMarkup(<p title={'"><b'} {...unsafe}>{'<b>&'}</p>);
  });
}

// On React 15:
//   step 1
//     <p title="\"><b">&lt;b>&</p>
