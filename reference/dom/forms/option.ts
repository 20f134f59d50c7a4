import type { Props } from '../../core/element.ts';
import { traverseChildren } from '../../core/key-paths.ts';
import { toText } from '../../core/text.ts';
import type { Version } from '../../core/version.ts';
import type { Host, Later } from '../host.ts';
import { type Control, usable } from './control.ts';
import { SelectControl } from './select.ts';

export class OptionControl implements Control {
  private readonly host: Host;
  /** Whether its select's first value picked it; null if the select had no say. */
  private readonly selected: boolean | null;

  constructor(host: Host) {
    this.host = host;
    // React 16 makes the options before their select, which then picks among them.
    this.selected =
      host.version === 15 ? isPickedBy(enclosingSelect(host)?.initialValue, host.props, 15) : null;
  }

  hostProps(props: Props): Props {
    const selected = this.selected ?? props.selected;
    const children = textOf(props.children, this.host.version) || props.children;
    // In markup, `selected` is the first attribute.
    return Object.assign({ selected }, props, { selected, children });
  }

  didMount(later: Later): void {
    later(() => {
      const { props, version } = this.host;
      if (props.value == null) return;
      // Just here, React 15 leaves an object to the DOM, which asks its `toString`.
      const text = version === 15 ? `${props.value}` : toText(usable(props.value, 16));
      (this.host.node as HTMLElement).setAttribute('value', text);
    });
  }
}

/** Null if the select has no value, and so no say. */
export function isPickedBy(selectValue: unknown, option: Props, version: Version): boolean | null {
  if (selectValue == null) return null;
  const ownValue = toText(option.value ?? textOf(option.children, version));
  return [selectValue].flat().some((value) => toText(value) === ownValue);
}

function enclosingSelect(option: Host): SelectControl | null {
  const { parentOf } = option.reconciler;
  const parent = parentOf(option);
  const select = parent?.tag === 'optgroup' ? parentOf(parent) : parent;
  return select?.control instanceof SelectControl ? select.control : null;
}

/** An option holds one text. React 15 drops the elements among its children; 16 makes text of them. */
export function textOf(children: unknown, version: Version): string {
  let text = '';
  traverseChildren(children, version, (child) => {
    if (typeof child !== 'object' || (child && version === 16)) text += child;
  });
  return text;
}
