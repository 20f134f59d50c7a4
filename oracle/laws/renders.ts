/** Which render an element led to. The props are all that link the two. */
import type { Bag, Ledger, Render, Role } from './ledger.ts';

/** Most libraries pass an element's own props to its component. Others, and `memo`, pass equal ones. */
export function renderOf(props: Bag, role: Role, ledger: Ledger): Render | undefined {
  const own =
    identicalIn(props, role, ledger) ??
    role.renders.findLast((each) => isLive(each) && hasProps(each, props, role, ['ref'])) ??
    role.renders.findLast((each) => propsOf(each) === props);
  const skip = ledger.skips.get(props);
  if (!skip || (own && own.at > skip.at)) return own;
  return skip.kept?.owner?.latest ?? skip.kept;
}

function identicalIn(props: Bag, role: Role, ledger: Ledger): Render | undefined {
  const { kind, maySkip, renders } = role;
  if (kind !== 'class') {
    const call = maySkip ? undefined : ledger.calls.get(props);
    // An update from inside may come with a copy of the props.
    const latest = call?.owner?.latest;
    return latest && latest !== call && hasProps(latest, props, role, ['ref']) ? latest : call;
  }
  // An element that is rendered again may go to another instance, and outlive its first.
  return renders.findLast((each) => isLive(each) && propsOf(each) === props);
}

/** Children are left out, since a library may have put them into a form of its own. */
export function wasNeverRendered(props: Bag, role: Role): boolean {
  const ignored = ['ref', 'key', 'children'];
  return !role.maySkip && !role.renders.some((each) => hasProps(each, props, role, ignored));
}

const isLive = ({ owner }: Render): boolean => !owner?.isUnmounted;

/** An instance takes new props even when it skips the update. */
const propsOf = (render: Render): Bag => (render.owner?.instance?.props as Bag) ?? render.props;

function hasProps(render: Render, wanted: Bag, role: Role, ignored: string[]): boolean {
  const props = propsOf(render) ?? {};
  const defaults = role.statics?.defaultProps as Bag | undefined;
  const agrees = (name: string): boolean =>
    Object.is(props[name], wanted[name] === undefined ? defaults?.[name] : wanted[name]) ||
    ignored.includes(name);
  for (const name in wanted) if (!agrees(name)) return false;
  for (const name in props) if (!agrees(name)) return false;
  return true;
}
