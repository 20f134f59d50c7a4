// Planted fault: setState forgets its callback.
import * as base from '../../impl/reference.ts';

export * from '../../impl/reference.ts';

export class Component extends base.Component {
  setState(change) {
    super.setState(change);
  }
}
