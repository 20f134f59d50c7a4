import type { Props } from '../../core/element.ts';
import { traverseChildren } from '../../core/key-paths.ts';
import type { Version } from '../../core/version.ts';
import type { Host, Later } from '../host.ts';
import type { Control } from './control.ts';
import { SelectControl } from './select.ts';

export class OptionControl implements Control {
  private readonly host: Host;
  /** Whether its select's first value picked it; null if the select had no say. */
  private readonly selected: boolean | null;

  constructor(host: Host) {
    this.host = host;
    // React 16 makes the options before their select, which then picks among them.
    this.selected = host.version === 15 ? isPickedBySelect(host) : null;
  }

  hostProps(props: Props): Props {
    return {
      ...props,
      selected: this.selected ?? props.selected,
      children: textOf(props.children, this.host.version) || props.children,
    };
  }

  didMount(later: Later): void {
    later(() => {
      const { props, node } = this.host;
      if (props.value != null) (node as HTMLElement).setAttribute('value', `${props.value}`);
    });
  }
}

function isPickedBySelect(host: Host): boolean | null {
  const { value, children } = host.props;
  const ownValue = `${value ?? textOf(children, 15)}`;
  const selectValue = enclosingSelect(host)?.initialValue;
  return selectValue == null ? null : [selectValue].flat().map(String).includes(ownValue);
}

function enclosingSelect(option: Host): SelectControl | null {
  const { parentOf } = option.reconciler;
  const parent = parentOf(option);
  const select = parent?.tag === 'optgroup' ? parentOf(parent) : parent;
  return select?.control instanceof SelectControl ? select.control : null;
}

/** An option holds one text. React 15 drops the elements among its children; 16 makes text of them. */
function textOf(children: unknown, version: Version): string {
  let text = '';
  traverseChildren(children, version, (child) => {
    if (typeof child !== 'object' || (child && version === 16)) text += child;
  });
  return text;
}
