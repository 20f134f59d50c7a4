import type { Host } from '../host.ts';
import type { Control } from './control.ts';
import { Input15 } from './input-15.ts';
import { Input16 } from './input-16.ts';
import { OptionControl } from './option.ts';
import { SelectControl } from './select.ts';
import { TextareaControl } from './textarea.ts';

export function createControl(host: Host): Control | null {
  switch (host.tag) {
    case 'input':
      return host.version === 15 ? new Input15(host) : new Input16(host);
    case 'option':
      return new OptionControl(host);
    case 'select':
      return new SelectControl(host);
    case 'textarea':
      return new TextareaControl(host);
    default:
      return null;
  }
}
