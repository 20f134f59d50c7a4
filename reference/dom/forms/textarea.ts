import type { Props } from '../../core/element.ts';
import { invariant } from '../../core/invariant.ts';
import type { Later } from '../host.ts';
import { type Control, EditableControl } from './control.ts';
import { ValueTracker } from './value-tracker.ts';

export class TextareaControl extends EditableControl<HTMLTextAreaElement> implements Control {
  private readonly initialValue = this.usable(this.props.value ?? defaultValueOf(this.props));
  private readonly tracker = new ValueTracker();

  /** A textarea has no `value` attribute: its default value is its text. */
  hostProps(props: Props): Props {
    invariant(props.dangerouslySetInnerHTML == null, 'A textarea cannot hold HTML.');
    return {
      ...props,
      value: undefined,
      defaultValue: undefined,
      children: `${this.initialValue}`,
      onChange: this.onChange,
    };
  }

  /** Once its value is assigned, the node no longer follows its text. */
  didMount(later: Later): void {
    const { initialValue } = this;
    // React 16 leaves an empty value alone, and by an oversight one that is not a string.
    const isAssigned =
      this.host.version === 15 || (typeof initialValue === 'string' && initialValue !== '');
    later(() => {
      this.tracker.start(this.node);
      if (isAssigned) this.node.value = `${initialValue}`;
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
    const value = this.usable(this.props.value);
    if (value != null && node.value !== `${value}`) node.value = `${value}`;
    const text = this.usable(this.props.defaultValue) ?? value;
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
