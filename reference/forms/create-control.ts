import type { HostInstance } from '../host.ts';
import type { Control } from './control.ts';
import { InputControl } from './input.ts';
import { OptionControl } from './option.ts';
import { SelectControl } from './select.ts';
import { TextareaControl } from './textarea.ts';

const CONTROLS = new Map<string, new (host: HostInstance) => Control>([
  ['input', InputControl],
  ['option', OptionControl],
  ['select', SelectControl],
  ['textarea', TextareaControl],
]);

export const needsControl = (tag: string): boolean => CONTROLS.has(tag);

export function createControl(host: HostInstance): Control | null {
  const ControlClass = CONTROLS.get(host.tag);
  return ControlClass ? new ControlClass(host) : null;
}
