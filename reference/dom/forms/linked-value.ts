/**
 * React 15's two-way binding. A link is `{ value, requestChange }`, and stands for both `value`
 * (or `checked`) and `onChange`. React 16 has dropped it.
 */
import type { Props } from '../../core/element.ts';
import { invariant } from '../../core/invariant.ts';
import type { Version } from '../../core/version.ts';
import type { Handler, SyntheticEvent } from '../events/synthetic-event.ts';

type Linked = 'value' | 'checked';

interface Link {
  value: unknown;
  requestChange(value: unknown): void;
}

function linkFor(props: Props, name: Linked): Link | null {
  const link = name === 'value' ? props.valueLink : props.checkedLink;
  if (!link) return null;
  invariant(props.valueLink == null || props.checkedLink == null, 'A field takes only one link.');
  invariant((props[name] ?? props.onChange) == null, `A link replaces ${name} and onChange.`);
  return link as Link;
}

/** The prop, or what its link says. */
export function linked(props: Props, name: Linked, version: Version): unknown {
  const link = version === 15 && linkFor(props, name);
  return link ? link.value : props[name];
}

export function reportChange(props: Props, event: SyntheticEvent): void {
  const name = props.valueLink ? 'value' : 'checked';
  const link = linkFor(props, name);
  const onChange = props.onChange as Handler | undefined;
  if (link) link.requestChange((event.target as HTMLInputElement)[name]);
  else if (onChange) onChange(event);
}
