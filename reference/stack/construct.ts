/** Turns a component type into a public instance, whichever of the three ways it was written. */
import {
  type ClassComponent,
  type ComponentType,
  type FunctionComponent,
  isClass,
  type PublicInstance,
} from '../core/component.ts';
import type { Context } from '../core/context.ts';
import type { Props } from '../core/element.ts';
import { checkRendered } from '../core/validate.ts';
import type { Description } from './instance.ts';
import { updater } from './update-queue.ts';

/** Stands in for the instance that a function component does not have. */
export class StatelessComponent {
  declare props: Props;
  declare context: Context;
  private readonly type: FunctionComponent;
  /** Calling the function was the only way to learn that it is one; that call was its first render. */
  private firstResult: Description | undefined;

  constructor(type: FunctionComponent, firstResult: unknown) {
    this.type = type;
    this.firstResult = checkRendered(firstResult);
  }

  render(): unknown {
    const { type, firstResult } = this;
    this.firstResult = undefined;
    return firstResult !== undefined ? firstResult : type(this.props, this.context, updater);
  }
}

export function construct(type: ComponentType, props: Props, context: Context): PublicInstance {
  const component = (
    isClass(type)
      ? new (type as ClassComponent)(props, context, updater)
      : callFunction(type as FunctionComponent, props, context)
  ) as PublicInstance;
  // A constructor need not pass its arguments on, so they are set again.
  component.props = props;
  component.context = context;
  component.refs = {};
  component.updater = updater;
  component.state ??= null;
  return component;
}

/** A function that returns an object with a `render` method is a factory: that is the instance. */
function callFunction(type: FunctionComponent, props: Props, context: Context): unknown {
  const result = type(props, context, updater) as Partial<PublicInstance> | null | undefined;
  return result?.render != null ? result : new StatelessComponent(type, result);
}
