/** React 16 keeps an input's `value` out of the props' diff, and writes it last. */
import type { Props } from '../../core/element.ts';
import type { Control } from './control.ts';
import { InputControl } from './input.ts';

export class Input16 extends InputControl implements Control {
  hostProps(props: Props): Props {
    const checked = props.checked ?? this.initialChecked;
    return { ...props, value: undefined, checked, onChange: this.onChange };
  }

  didMount(): void {
    const { node, props } = this;
    this.tracker.start(node);
    if ('value' in props || 'defaultValue' in props) {
      if (this.hasOwnLabel && props.value == null) return;
      // An empty value is not assigned, so such a node still follows its attribute.
      const text = `${this.initialValue ?? ''}`;
      if (node.value !== text) node.value = text;
      node.defaultValue = text;
    }
    this.withoutName(() => {
      node.defaultChecked = !!this.initialChecked;
    });
  }

  /** Before a new `name` is written, lest the button uncheck one in the group that it joins. */
  willUpdate(): void {
    if (this.props.type === 'radio' && this.props.name != null) this.syncChecked();
  }

  didUpdate(): void {
    this.sync();
  }

  protected sync(): void {
    const { node, props } = this;
    const value = this.usable(props.value);
    this.syncChecked();
    if (value == null && this.hasOwnLabel) {
      node.removeAttribute('value');
      return;
    }
    if (value != null && !this.isShowing(value)) node.value = `${value}`;
    if ('value' in props) this.syncAttribute(props.type, value);
    else if ('defaultValue' in props)
      this.syncAttribute(props.type, this.usable(props.defaultValue));
    this.syncDefaultChecked();
  }

  /** In a number field, "1.0" already shows the number 1, and the user may be typing on. */
  private isShowing(value: unknown): boolean {
    const shown = this.node.value;
    const isNumeric = typeof value === 'number' || typeof value === 'boolean';
    if (this.props.type !== 'number' || !isNumeric) return shown === `${value}`;
    return Number(shown) === Number(value) && !(value === 0 && shown === '');
  }

  /** The attribute of a number field is not written while it has the focus. */
  private syncAttribute(type: unknown, value: unknown): void {
    const { node } = this;
    if (type === 'number' && node.ownerDocument.activeElement === node) return;
    if (value == null) node.defaultValue = `${this.initialValue ?? ''}`;
    else this.setDefaultValue(value);
  }

  didBlur(): void {
    const { node } = this;
    if (this.startedControlled && node?.type === 'number') this.syncAttribute('number', node.value);
  }

  override restoreAfterEvent(): void {
    this.syncAfterEvent();
    this.host.reconciler.afterEvent(() => {
      for (const other of this.node ? this.othersInGroup() : []) {
        other.tracker.update(other.node);
        other.sync();
      }
    });
  }
}
