import { setProperty } from '../dom/attributes.ts';
import type { Props } from '../element.ts';
import type { SyntheticEvent } from '../events/synthetic-event.ts';
import { hostInstanceOf } from '../host-tree.ts';
import { invariant } from '../invariant.ts';
import type { MountReadyQueue } from '../reconcile.ts';
import { type Control, EditableControl } from './control.ts';
import { isCheckable, ValueTracker } from './value-tracker.ts';

/** The types that have no text to edit. */
const BUTTON_LIKE = /^(button|hidden|image|reset|submit)$/;

export class InputControl extends EditableControl<HTMLInputElement> implements Control {
  private readonly initialValue = this.props.value ?? this.props.defaultValue;
  private readonly initialChecked = this.props.checked ?? this.props.defaultChecked;
  private readonly startedControlled =
    (/^(checkbox|radio)$/.test(`${this.props.type}`) ? this.props.checked : this.props.value) !=
    null;
  private readonly tracker = new ValueTracker();

  hostProps(): Props {
    const { props } = this;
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

  willMount(mountReady: MountReadyQueue): void {
    mountReady.push(() => this.tracker.start(this.node));
  }

  didMount(mountReady: MountReadyQueue): void {
    mountReady.push(() => this.detachFromDefaults());
  }

  /** Until its value is first assigned, a node follows its attribute. From here on it does not. */
  private detachFromDefaults(): void {
    const { node } = this;
    const { type } = this.props;
    // On these two, the assignment would erase the browser's own label.
    if (type !== 'submit' && type !== 'reset') {
      const isPicker = /^(color|date|datetime|datetime-local|month|time|week)$/.test(`${type}`);
      node.value = isPicker ? node.defaultValue : `${node.value}`;
    }
    // Toggling the attribute and back does that for `checked` in Chrome. A nameless radio button
    // does not uncheck its group meanwhile.
    const { name } = node;
    if (name) node.name = '';
    node.defaultChecked = !node.defaultChecked;
    node.defaultChecked = !node.defaultChecked;
    if (name) node.name = name;
  }

  didUpdate(): void {
    this.sync();
    this.tracker.update(this.node);
  }

  willUnmount(): void {
    this.tracker.stop?.();
  }

  protected sync(): void {
    const { node } = this;
    const { value, checked, defaultValue, defaultChecked } = this.props;
    if (checked != null) setProperty(node, 'checked', checked);
    if (value != null) {
      // Assigning an equal value would still move the caret.
      if (!this.isShowing(value)) node.value = `${value}`;
      return;
    }
    if (defaultValue != null && node.defaultValue !== `${defaultValue}`) {
      node.defaultValue = `${defaultValue}`;
    }
    if (checked == null && defaultChecked != null) node.defaultChecked = !!defaultChecked;
  }

  /** In a number field, "1.0" already shows the number 1, and the user may be typing on. */
  private isShowing(value: unknown): boolean {
    const shown = this.node.value;
    if (this.props.type !== 'number' || (value === 0 && shown === '')) return shown === `${value}`;
    const isSameNumber = Number(value) === (Number.parseFloat(shown) || 0);
    return isSameNumber && (typeof value !== 'string' || value === shown);
  }

  isChangedBy(nativeType: string): boolean {
    const { node } = this;
    if (!node || BUTTON_LIKE.test(node.type)) return false;
    if (node.type === 'file') return nativeType === 'change';
    const mayEdit = isCheckable(node)
      ? nativeType === 'click'
      : nativeType === 'input' || nativeType === 'change';
    return mayEdit && this.tracker.update(node);
  }

  /** The attribute of a number field is not written while it has the focus. */
  didBlur(): void {
    const { node } = this;
    if (this.startedControlled && node?.type === 'number') node.setAttribute('value', node.value);
  }

  protected override handleChange(event: SyntheticEvent): void {
    const { type, name } = this.props;
    super.handleChange(event);
    if (type === 'radio' && name != null) this.restoreRadioGroup(`${name}`);
  }

  /** Checking a radio button unchecks another, which gets no event but may be controlled. */
  private restoreRadioGroup(name: string): void {
    const { node } = this;
    for (const other of (node.getRootNode() as ParentNode).querySelectorAll('input')) {
      const inGroup = other.type === 'radio' && other.name === name && other.form === node.form;
      if (!inGroup || other === node) continue;
      const control = hostInstanceOf(other)?.control;
      invariant(control instanceof InputControl, "A radio group must be all React's or none.");
      control.restoreAfterFlush();
    }
  }
}
