// What a createClass class inherits, chains and refuses.
export default function ({ React, ReactDOM, container, log, step }) {
  const mixin = { UNSAFE_componentWillMount: () => log('mixin') };
  const Box = React.createClass({ mixins: [mixin], UNSAFE_componentWillMount: () => log('own'), render: () => null });
  step(() => {
    const box = ReactDOM.render(<Box />, container);
    log('box', box instanceof React.Component, box.componentWillUpdate);
    box.UNSAFE_componentWillMount();
  });
  const Listed = React.createClass({ getInitialState: () => [], render: () => null });
  step(() => new Listed());
}
