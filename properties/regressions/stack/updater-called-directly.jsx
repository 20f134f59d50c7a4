// The updater takes a callback only through enqueueCallback, and an instance has one before it mounts.
export default function ({ React, ReactDOM, container, log, step }) {
  class Box extends React.Component {
    render() {
      return <p>{this.state?.word}</p>;
    }
  }
  step(() => log('unattached', new Box().updater.isMounted()));
  step(() => {
    const box = ReactDOM.render(<Box />, container);
    box.updater.enqueueSetState(box, { word: 'a' }, () => log('ignored'));
    box.updater.enqueueCallback(box, () => log('called'));
  });
}
