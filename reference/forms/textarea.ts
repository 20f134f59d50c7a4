import type { Props } from '../element.ts';
import { invariant } from '../invariant.ts';
import type { MountReadyQueue } from '../reconcile.ts';
import { type Control, EditableControl } from './control.ts';
import { ValueTracker } from './value-tracker.ts';

export class TextareaControl extends EditableControl<HTMLTextAreaElement> implements Control {
  private readonly initialValue = `${this.props.value ?? defaultValueOf(this.props)}`;
  private readonly tracker = new ValueTracker();

  /** A textarea has no `value` attribute: its default value is its text. */
  hostProps(): Props {
    invariant(this.props.dangerouslySetInnerHTML == null, 'A textarea cannot hold HTML.');
    return {
      ...this.props,
      value: undefined,
      defaultValue: undefined,
      children: this.initialValue,
      onChange: this.onChange,
    };
  }

  willMount(mountReady: MountReadyQueue): void {
    mountReady.push(() => this.tracker.start(this.node));
  }

  /** Once its value is assigned, the node no longer follows its text. */
  didMount(mountReady: MountReadyQueue): void {
    mountReady.push(() => {
      this.node.value = this.initialValue;
    });
  }

  didUpdate(): void {
    this.sync();
  }

  willUnmount(): void {
    this.tracker.stop?.();
  }

  protected sync(): void {
    const { node } = this;
    const { value, defaultValue } = this.props;
    if (value != null && node.value !== `${value}`) node.value = `${value}`;
    const text = defaultValue ?? value;
    if (text != null) node.defaultValue = `${text}`;
  }

  isChangedBy(nativeType: string): boolean {
    return (nativeType === 'input' || nativeType === 'change') && this.tracker.update(this.node);
  }
}

/** A single child is an older way to give the default value. */
function defaultValueOf({ children, defaultValue }: Props): unknown {
  if (children == null) return defaultValue ?? '';
  invariant(defaultValue == null, 'A textarea takes a defaultValue or a child, not both.');
  if (!Array.isArray(children)) return children;
  invariant(children.length <= 1, 'A textarea takes at most one child.');
  return children[0];
}
