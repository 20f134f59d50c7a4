import type { Props } from '../element.ts';
import type { MountReadyQueue } from '../reconcile.ts';
import { type Control, EditableControl } from './control.ts';

export class SelectControl extends EditableControl<HTMLSelectElement> implements Control {
  /** Options read this as they mount. After the first update, the select sets them itself. */
  initialValue = this.props.value ?? this.props.defaultValue;
  private wasMultiple = !!this.props.multiple;

  hostProps(): Props {
    return { ...this.props, onChange: this.onChange, value: undefined };
  }

  /** Waits for the DOM, because options get their `value` attributes only then. */
  didUpdate(mountReady: MountReadyQueue): void {
    mountReady.push(() => {
      const { value, defaultValue, multiple } = this.props;
      const changedMode = this.wasMultiple !== !!multiple;
      this.initialValue = undefined;
      this.wasMultiple = !!multiple;
      if (value != null) this.select(value);
      else if (changedMode) this.select(defaultValue ?? '');
    });
  }

  protected sync(): void {
    if (this.props.value != null) this.select(this.props.value);
  }

  private select(value: unknown): void {
    const options = [...this.node.options];
    if (this.props.multiple) {
      const values = Array.from(value as ArrayLike<unknown>, String);
      for (const option of options) {
        const selected = values.includes(option.value);
        if (option.selected !== selected) option.selected = selected;
      }
    } else {
      // A value that matches nothing selects the first option, even a disabled one.
      const option = options.find((each) => each.value === `${value}`) ?? options[0];
      if (option) option.selected = true;
    }
  }

  isChangedBy(nativeType: string): boolean {
    return nativeType === 'change';
  }
}
