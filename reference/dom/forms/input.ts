/** An `<input>`. How its value reaches the node differs: see `input-15.ts` and `input-16.ts`. */

import { invariant } from '../../core/invariant.ts';
import { toText } from '../../core/text.ts';
import { hostOf } from '../host-tree.ts';
import { EditableControl } from './control.ts';
import { isCheckable, isTextInput, ValueTracker } from './value-tracker.ts';

export abstract class InputControl extends EditableControl<HTMLInputElement> {
  protected readonly initialValue = this.usable(this.props.value ?? this.props.defaultValue);
  protected readonly initialChecked = this.props.checked ?? this.props.defaultChecked;
  protected readonly startedControlled =
    (this.props.type === 'checkbox' || this.props.type === 'radio'
      ? this.props.checked
      : this.props.value) != null;
  readonly tracker = new ValueTracker();

  /** On these two, an empty value would erase the browser's own label. */
  protected get hasOwnLabel(): boolean {
    return this.props.type === 'submit' || this.props.type === 'reset';
  }

  willUnmount(): void {
    this.tracker.stop?.();
  }

  isChangedBy(nativeType: string): boolean {
    const { node } = this;
    if (!node) return false;
    if (node.type === 'file') return nativeType === 'change';
    const mayEdit = isCheckable(node)
      ? nativeType === 'click'
      : isTextInput(node) && (nativeType === 'input' || nativeType === 'change');
    return mayEdit && this.tracker.update(node);
  }

  protected syncChecked(): void {
    const { checked } = this.props;
    if (checked != null) this.node.checked = !!this.usable(checked);
  }

  protected syncDefaultChecked(): void {
    const { checked, defaultChecked } = this.props;
    if (checked == null && defaultChecked != null) this.node.defaultChecked = !!defaultChecked;
  }

  /** Assigning an equal value would still move the caret. */
  protected setDefaultValue(value: unknown): void {
    if (this.node.defaultValue !== toText(value)) this.node.defaultValue = toText(value);
  }

  /** A nameless radio button does not uncheck its group meanwhile. */
  protected withoutName(change: () => void): void {
    const { node } = this;
    const { name } = node;
    if (name) node.name = '';
    change();
    if (name) node.name = name;
  }

  /** Checking a radio button unchecks another, which gets no event but may be controlled. */
  protected othersInGroup(): this[] {
    const { node, props } = this;
    if (props.type !== 'radio' || props.name == null) return [];
    const inGroup = (other: HTMLInputElement): boolean =>
      other.type === 'radio' && other.name === toText(props.name) && other.form === node.form;
    const inputs = [...(node.getRootNode() as ParentNode).querySelectorAll('input')];
    return inputs
      .filter((other) => other !== node && inGroup(other))
      .map((other) => {
        const host = hostOf(other);
        invariant(
          host?.reconciler === this.host.reconciler,
          "A radio group must be all React's or none.",
        );
        return host.control as unknown as this;
      });
  }
}

/** In a number field, "1.0" already shows the number 1, and the user may be typing on. */
export function showsNumber(shown: string | number, value: unknown): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: React's test is this loose one
  return shown == value && !(value === 0 && shown === '');
}
