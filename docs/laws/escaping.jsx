// Text and attribute values never become markup.
export default function ({ React, ReactDOM, container, step }) {
  step(() => {
    container.innerHTML = ReactDOM.renderToString(<p title={'a" hidden="'}>{'<b>'}</p>);
  });
}
