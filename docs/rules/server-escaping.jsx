// Rule 10.3 in ../semantics.md
export default function ({ React, ReactDOM, log, step }) {
  const unsafe = { 'data-><b': 'x' };
  step(() => log('markup', ReactDOM.renderToStaticMarkup(<p title={'"><b'} {...unsafe}>{'<b>&'}</p>)));
}

// On React 15:
//   step 1
//     log markup  "<p title=\"&quot;&gt;&lt;b\">&lt;b&gt;&amp;</p>"
