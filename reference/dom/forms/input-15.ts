/** React 15 writes an input's `value` as an attribute, like any prop, and then as a property. */
import type { Props } from '../../core/element.ts';
import type { Later } from '../host.ts';
import type { Control } from './control.ts';
import { InputControl } from './input.ts';

export class Input15 extends InputControl implements Control {
  hostProps(props: Props): Props {
    return {
      // These go first: a browser cleans up a value by the type and range that it has by then.
      type: undefined,
      step: undefined,
      min: undefined,
      max: undefined,
      ...props,
      defaultChecked: undefined,
      defaultValue: undefined,
      value: props.value ?? this.initialValue,
      checked: props.checked ?? this.initialChecked,
      onChange: this.onChange,
    };
  }

  didMount(later: Later): void {
    later(() => {
      this.tracker.start(this.node);
      this.detachFromDefaults();
    });
  }

  /** Until its value is first assigned, a node follows its attribute. From here on it does not. */
  private detachFromDefaults(): void {
    const { node } = this;
    if (!this.hasOwnLabel) {
      const isPicker = /^(color|date|datetime|datetime-local|month|time|week)$/.test(
        `${this.props.type}`,
      );
      node.value = isPicker ? node.defaultValue : `${node.value}`;
    }
    // Toggling the attribute and back does that for `checked` in Chrome.
    this.withoutName(() => {
      node.defaultChecked = !node.defaultChecked;
      node.defaultChecked = !node.defaultChecked;
    });
  }

  didUpdate(): void {
    this.sync();
    this.tracker.update(this.node);
  }

  protected sync(): void {
    const { value, defaultValue } = this.props;
    this.syncChecked();
    if (value == null) {
      if (defaultValue != null) this.setDefaultValue(defaultValue);
      this.syncDefaultChecked();
    } else if (!this.isShowing(value)) {
      this.node.value = `${value}`;
    }
  }

  /** In a number field, "1.0" already shows the number 1, and the user may be typing on. */
  private isShowing(value: unknown): boolean {
    const shown = this.node.value;
    if (this.props.type !== 'number' || (value === 0 && shown === '')) return shown === `${value}`;
    const isSameNumber = Number(value) === (Number.parseFloat(shown) || 0);
    return isSameNumber && (typeof value !== 'string' || value === shown);
  }

  /** The attribute of a number field is not written while it has the focus. */
  didBlur(): void {
    const { node } = this;
    if (this.startedControlled && node?.type === 'number') node.setAttribute('value', node.value);
  }

  override restoreAfterEvent(): void {
    for (const input of [this, ...this.othersInGroup()]) input.syncAfterEvent();
  }
}
