import type { Props } from '../../core/element.ts';
import { invariant } from '../../core/invariant.ts';
import { toText } from '../../core/text.ts';
import type { Version } from '../../core/version.ts';
import type { Later } from '../host.ts';
import { type Control, EditableControl } from './control.ts';
import { linked } from './linked-value.ts';
import { ValueTracker } from './value-tracker.ts';

export class TextareaControl extends EditableControl<HTMLTextAreaElement> implements Control {
  private readonly initialValue = this.readInitialValue();
  private readonly tracker = new ValueTracker();

  /** React 15 makes text of it once. React 16 keeps an object, and asks it at every update. */
  private readInitialValue(): unknown {
    const value = initialText(this.props, this.host.version);
    return this.host.version === 15 ? toText(value) : this.usable(value ?? '');
  }

  /** A textarea has no `value` attribute: its default value is its text. */
  hostProps(props: Props): Props {
    invariant(props.dangerouslySetInnerHTML == null, 'A textarea cannot hold HTML.');
    return {
      ...props,
      value: undefined,
      defaultValue: undefined,
      children: toText(this.initialValue),
      onChange: this.onChange,
    };
  }

  /** Once its value is assigned, the node no longer follows its text. */
  didMount(later: Later): void {
    later(() => {
      const { node, initialValue } = this;
      this.tracker.start(node);
      // React 16 leaves an empty value alone, and by an oversight one that is not a string.
      if (node.textContent === initialValue && (initialValue || this.host.version === 15))
        node.value = initialValue;
    });
  }

  didHydrate(later: Later): void {
    this.didMount(later);
  }

  didUpdate(): void {
    this.sync();
  }

  willUnmount(): void {
    this.tracker.stop?.();
  }

  protected sync(): void {
    const { node } = this;
    const { version } = this.host;
    const value = this.usable(linked(this.props, 'value', version));
    const defaultValue = this.usable(this.props.defaultValue);
    if (value != null && node.value !== toText(value)) node.value = toText(value);
    // Just here, React 15 leaves an object to the DOM, which asks its `toString`.
    if (defaultValue != null)
      node.defaultValue = version === 15 ? `${defaultValue}` : toText(defaultValue);
    else if (value != null && (version === 15 || node.defaultValue !== toText(value)))
      node.defaultValue = toText(value);
  }

  isChangedBy(nativeType: string): boolean {
    return (nativeType === 'input' || nativeType === 'change') && this.tracker.update(this.node);
  }
}

export function initialText(props: Props, version: Version): unknown {
  return linked(props, 'value', version) ?? defaultValueOf(props);
}

/** A single child is an older way to give the default value. */
function defaultValueOf({ children, defaultValue }: Props): unknown {
  if (children == null) return defaultValue ?? '';
  invariant(defaultValue == null, 'A textarea takes a defaultValue or a child, not both.');
  if (!Array.isArray(children)) return children;
  invariant(children.length <= 1, 'A textarea takes at most one child.');
  return children[0];
}
