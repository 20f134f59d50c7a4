/** Who hears a synthetic event. It travels through the reconciler's tree, not through the DOM. */

import { invariant } from '../../core/invariant.ts';
import type { Host } from '../host.ts';
import { pathToRoot } from '../host-tree.ts';
import { isInteractive } from '../nodes.ts';
import type { Handler, SyntheticEvent } from './synthetic-event.ts';

export interface Dispatch {
  event: SyntheticEvent;
  listeners: { host: Host; handler: Handler }[];
}

/** Capture handlers from the root down to the target, then bubble handlers back up. */
export function twoPhase(event: SyntheticEvent, prop: string, target: Host | null): Dispatch {
  const path = pathToRoot(target);
  const capturing = listenersOn([...path].reverse(), `${prop}Capture`);
  return { event, listeners: [...capturing, ...listenersOn(path, prop)] };
}

export function listenersOn(path: Host[], prop: string): Dispatch['listeners'] {
  return path.flatMap((host) => {
    const handler = (host.version === 15 ? host.handlers : host.props)?.[prop];
    if (!handler || isDisabledFor(host, prop)) return [];
    invariant(typeof handler === 'function', 'An event handler must be a function.');
    return [{ host, handler: handler as Handler }];
  });
}

const SILENCED = {
  15: /^on(Click|DoubleClick|Mouse(Down|Move|Up))/,
  16: /^on(Click|DoubleClick|Mouse(Down|Move|Up|Enter))/,
};

/** A disabled control is deaf to the mouse's buttons and movement. Its ancestors are not. */
function isDisabledFor({ tag, props, version }: Host, prop: string): boolean {
  return !!props.disabled && isInteractive(tag) && SILENCED[version].test(prop);
}
