/** The diff of a host element's props. Each is a style, an event handler, or an attribute. */
import type { Props } from '../element.ts';
import { isHandlerName } from '../events/event-types.ts';
import { setHandler } from '../events/listen.ts';
import type { HostInstance } from '../host.ts';
import type { MountReadyQueue } from '../reconcile.ts';
import { setAttribute, setProperty } from './attributes.ts';
import { type Style, updateStyle } from './styles.ts';

/** Props are compared with the last props, never with the DOM: outside changes go unnoticed. */
export function updateProperties(
  host: HostInstance,
  previous: Props,
  props: Props,
  mountReady: MountReadyQueue,
): void {
  for (const name in previous) {
    if (!Object.hasOwn(props, name) && previous[name] != null) {
      write(host, name, undefined, previous, mountReady);
    }
  }
  for (const name in props) {
    const value = props[name];
    const old = previous[name];
    if (value !== old && (value ?? old) != null) write(host, name, value, props, mountReady);
  }
  if (props.style || host.style) {
    const style = props.style ? { ...(props.style as Style) } : null;
    updateStyle(host.getHostNode(), host.style, style);
    host.style = style;
  }
}

function write(
  host: HostInstance,
  name: string,
  value: unknown,
  props: Props,
  mountReady: MountReadyQueue,
): void {
  if (name === 'children' || name === 'style') return;
  if (isHandlerName(name)) {
    setHandler(host, name, value, mountReady);
  } else if (!host.tag.includes('-') && props.is == null) {
    setProperty(host.getHostNode(), name, value);
  } else if (name !== 'dangerouslySetInnerHTML' && name !== 'suppressContentEditableWarning') {
    // A custom element gets every prop as an attribute of that very name, even `className`.
    setAttribute(host.getHostNode(), name, value);
  }
}
