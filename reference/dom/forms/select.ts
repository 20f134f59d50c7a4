import type { Props } from '../../core/element.ts';
import type { Later } from '../host.ts';
import { type Control, EditableControl } from './control.ts';

export class SelectControl extends EditableControl<HTMLSelectElement> implements Control {
  /** In React 15, options read this as they mount, until the select's first update. */
  initialValue = this.props.value ?? this.props.defaultValue;
  private wasMultiple = !!this.props.multiple;

  hostProps(props: Props): Props {
    return { ...props, onChange: this.onChange, value: undefined };
  }

  didMount(): void {
    if (this.host.version === 15 || this.initialValue == null) return;
    this.select(this.initialValue, this.props.value == null);
  }

  /** Waits for the DOM, because React 15's options get their `value` attributes only then. */
  didUpdate(later: Later): void {
    later(() => {
      const { value, defaultValue, multiple } = this.props;
      const changedMode = this.wasMultiple !== !!multiple;
      this.initialValue = undefined;
      this.wasMultiple = !!multiple;
      if (value != null) this.select(value, false);
      else if (changedMode) this.select(defaultValue ?? '', defaultValue != null);
    });
  }

  protected sync(): void {
    if (this.props.value != null) this.select(this.props.value, false);
  }

  private select(value: unknown, isDefault: boolean): void {
    const { multiple } = this.props;
    const options = [...this.node.options];
    const values = multiple ? Array.from(value as unknown[], String) : [`${this.usable(value)}`];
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
