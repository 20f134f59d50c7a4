import type { Props } from '../element.ts';
import type { HostInstance } from '../host.ts';
import { traverseChildren } from '../key-paths.ts';
import type { MountReadyQueue } from '../reconcile.ts';
import type { Control } from './control.ts';
import { SelectControl } from './select.ts';

export class OptionControl implements Control {
  private readonly host: HostInstance;
  /** Whether its select's first value picked it; null if the select had no say. */
  private readonly selected: boolean | null;

  constructor(host: HostInstance) {
    this.host = host;
    const { value, children } = host.description.props;
    const selectValue = enclosingSelect(host)?.initialValue;
    const ownValue = `${value ?? textOf(children)}`;
    this.selected =
      selectValue == null ? null : [selectValue].flat().map(String).includes(ownValue);
  }

  hostProps(): Props {
    const { props } = this.host.description;
    return {
      ...props,
      selected: this.selected ?? props.selected,
      children: textOf(props.children) || props.children,
    };
  }

  didMount(mountReady: MountReadyQueue): void {
    mountReady.push(() => {
      const { value } = this.host.description.props;
      if (value != null) this.host.getHostNode().setAttribute('value', `${value}`);
    });
  }
}

function enclosingSelect({ place: { hostParent } }: HostInstance): SelectControl | null {
  const parent = hostParent?.tag === 'optgroup' ? hostParent.place.hostParent : hostParent;
  return parent?.control instanceof SelectControl ? parent.control : null;
}

/** An option holds one text. If any of its children are text, the elements among them are dropped. */
function textOf(children: unknown): string {
  let text = '';
  traverseChildren(children, (child) => {
    if (typeof child !== 'object') text += child;
  });
  return text;
}
