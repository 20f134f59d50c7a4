// Planted fault: an instance keeps the context that it first got.
import * as base from '../../impl/reference.ts';

export * from '../../impl/reference.ts';

export class Component extends base.Component {
  get context() {
    return this.firstContext;
  }
  set context(context) {
    this.firstContext ??= context;
  }
}
