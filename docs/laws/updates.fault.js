// Planted fault: an update is dropped while another is waiting.
import * as base from '../../impl/reference.ts';

export * from '../../impl/reference.ts';

export class Component extends base.Component {
  setState(change, callback) {
    if (this.isWaiting) return;
    this.isWaiting = true;
    super.setState(change, () => {
      this.isWaiting = false;
      callback?.call(this);
    });
  }
}
