// Rule 9.1 of React 15
export default function ({ React, ReactDOM, container, log, step }) {
  const mixin = { getInitialState: () => ({ a: 1 }), componentWillMount: () => log('mixin') };
  const A = React.createClass({
    getInitialState: () => ({ b: 2 }),
    componentWillMount() {
      const { read } = this;
      log('class', read());
    },
    mixins: [mixin],
    read() {
      return this.state;
    },
    render: () => null,
  });
  step(() => ReactDOM.render(<A />, container));
}

// On React 15:
//   step 1
//     log mixin
//     log class  a: 1, b: 2
