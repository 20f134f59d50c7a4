/** Who hears a synthetic event. It travels through the tree of instances, not through the DOM. */
import type { HostInstance } from '../host.ts';
import { pathToRoot } from '../host-tree.ts';
import type { Handler, SyntheticEvent } from './synthetic-event.ts';

export interface Dispatch {
  event: SyntheticEvent;
  listeners: { host: HostInstance; handler: Handler }[];
}

/** Capture handlers from the root down to the target, then bubble handlers back up. */
export function twoPhase(
  event: SyntheticEvent,
  prop: string,
  target: HostInstance | null,
): Dispatch {
  const path = pathToRoot(target);
  const capturing = listenersOn([...path].reverse(), `${prop}Capture`);
  return { event, listeners: [...capturing, ...listenersOn(path, prop)] };
}

export function listenersOn(path: HostInstance[], prop: string): Dispatch['listeners'] {
  return path.flatMap((host) => {
    const handler = host.handlers?.[prop];
    return handler && !isDisabledFor(host, prop) ? [{ host, handler }] : [];
  });
}

/** A disabled control is deaf to the mouse's buttons and movement. Its ancestors are not. */
function isDisabledFor({ tag, description }: HostInstance, prop: string): boolean {
  return (
    !!description.props.disabled &&
    /^(button|input|select|textarea)$/.test(tag) &&
    /^on(Click|DoubleClick|Mouse(Down|Move|Up))/.test(prop)
  );
}
