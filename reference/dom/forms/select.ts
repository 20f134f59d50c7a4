import type { Props } from '../../core/element.ts';
import { toText } from '../../core/text.ts';
import type { Version } from '../../core/version.ts';
import type { Later } from '../host.ts';
import { type Control, EditableControl } from './control.ts';
import { linked } from './linked-value.ts';

/** The value that a select starts with. */
export function selectValueOf(props: Props, version: Version): unknown {
  return linked(props, 'value', version) ?? props.defaultValue;
}

/** It is read by index, so a Set holds none. */
function textsIn(list: ArrayLike<unknown>): string[] {
  return Array.from({ length: list.length }, (_, index) => toText(list[index]));
}

export class SelectControl extends EditableControl<HTMLSelectElement> implements Control {
  /** In React 15, options read this as they mount, until the select's first update. */
  initialValue = selectValueOf(this.props, this.host.version);
  private wasMultiple = !!this.props.multiple;

  hostProps(props: Props): Props {
    // React 16 sets what decides the kind of select as it makes the node, and so before the rest.
    const { multiple, size } = props;
    const first =
      this.host.version === 15 ? null : multiple ? { multiple } : size ? { size } : null;
    return { ...first, ...props, onChange: this.onChange, value: undefined };
  }

  didMount(): void {
    if (this.host.version === 15 || this.initialValue == null) return;
    this.select(this.initialValue, this.props.value == null);
  }

  /** Waits for the DOM, because React 15's options get their `value` attributes only then. */
  didUpdate(later: Later): void {
    later(() => {
      const { defaultValue, multiple } = this.props;
      const value = linked(this.props, 'value', this.host.version);
      const changedMode = this.wasMultiple !== !!multiple;
      this.initialValue = undefined;
      this.wasMultiple = !!multiple;
      if (value != null) this.select(value, false);
      else if (changedMode) this.select(defaultValue ?? '', defaultValue != null);
    });
  }

  protected sync(): void {
    const value = linked(this.props, 'value', this.host.version);
    if (value != null) this.select(value, false);
  }

  private select(value: unknown, isDefault: boolean): void {
    const { multiple } = this.props;
    const options = [...this.node.options];
    const values = multiple ? textsIn(value as unknown[]) : [toText(this.usable(value))];
    const matches = options.filter((option) => values.includes(option.value));
    const picked = new Set(multiple ? matches : matches.slice(0, 1));
    for (const option of multiple ? options : picked) {
      const selected = picked.has(option);
      if (!multiple || option.selected !== selected) option.selected = selected;
      // React 16 marks a default in the markup, so that resetting the form returns to it.
      if (selected && isDefault && this.host.version === 16) option.defaultSelected = true;
    }
    if (!multiple && picked.size === 0) this.selectFirst(options);
  }

  /** For a value that matches nothing. React 15 takes even a disabled option. */
  private selectFirst(options: HTMLOptionElement[]): void {
    const first = options.find(({ disabled }) => !disabled || this.host.version === 15);
    if (first) first.selected = true;
  }

  isChangedBy(nativeType: string): boolean {
    return nativeType === 'change';
  }
}
