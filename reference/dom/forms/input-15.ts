/** React 15 writes an input's `value` as an attribute, like any prop, and then as a property. */

import type { Props } from '../../core/element.ts';
import { toText } from '../../core/text.ts';
import type { Later } from '../host.ts';
import type { Control } from './control.ts';
import { InputControl, showsNumber } from './input.ts';
import { linked } from './linked-value.ts';

export function inputProps15(props: Props, initialValue: unknown, initialChecked: unknown): Props {
  return {
    // These go first: a browser cleans up a value by the type and range that it has by then.
    type: undefined,
    step: undefined,
    min: undefined,
    max: undefined,
    ...props,
    defaultChecked: undefined,
    defaultValue: undefined,
    value: linked(props, 'value', 15) ?? initialValue,
    checked: linked(props, 'checked', 15) ?? initialChecked,
  };
}

export class Input15 extends InputControl implements Control {
  hostProps(props: Props): Props {
    const written = inputProps15(props, this.initialValue, this.initialChecked);
    written.onChange = this.onChange;
    return written;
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
      if (isPicker) node.value = '';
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
    const { defaultValue } = this.props;
    const value = linked(this.props, 'value', 15);
    this.syncChecked();
    if (value == null) {
      if (defaultValue != null) this.setDefaultValue(defaultValue);
      this.syncDefaultChecked();
    } else if (!this.isShowing(value)) {
      this.node.value = toText(value);
    }
  }

  private isShowing(value: unknown): boolean {
    const shown = this.node.value;
    if (this.props.type !== 'number') return shown === toText(value);
    return showsNumber(shown, value) && showsNumber(Number.parseFloat(shown) || 0, value);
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
