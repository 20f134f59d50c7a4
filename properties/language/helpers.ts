/** Definitions that a printed program gets at its top if it uses them, so that it stands alone. */
export const HELPERS: [usage: RegExp, definition: string][] = [
  [/\bat[.[]/, 'const at = {};'],
  [/\bkept\[/, 'const kept = {};'],
  [/\bsharedStyle\b/, 'const sharedStyle = {};'],
  [
    /\b(second|third|addContainer)\b/,
    "const addContainer = () => document.body.appendChild(document.createElement('div'));",
  ],
  [/\bsecond\b/, 'const second = addContainer();'],
  [/\bthird\b/, 'const third = addContainer();'],
  [/\bredraw\b/, 'let redraw;'],
  [/\bfirstRef\b/, "const firstRef = (value) => log('ref', 'firstRef', value);"],
  [/\botherRef\b/, "const otherRef = (value) => log('ref', 'otherRef', value);"],
  [/\bpartsOf\(/, 'const partsOf = ({ key, ref, props }) => ({ key, ref, props });'],
  [
    /<Provide\b/,
    `class Provide extends React.Component {
      static childContextTypes = { x: () => null };
      getChildContext() { return { x: this.props.n }; }
      render() { return <div>{this.props.children}</div>; }
    }`,
  ],
  [
    /<Consume\b/,
    `class Consume extends React.Component {
      static contextTypes = { x: () => null };
      render() { return <b>{this.context.x}</b>; }
    }`,
  ],
  [/<Broken\b/, "const Broken = () => { throw new Error('planned'); };"],
  [/\b(byId|fire|edit|focusOn)\(/, 'const byId = (id) => document.getElementById(id);'],
  [/\bfire\(/, 'const fire = (id, event) => byId(id)?.dispatchEvent(event);'],
  [
    /\bedit\(/,
    // Through the prototype, as a user's typing does: a library may watch the node's own `value`.
    `const edit = (id, value, type, node = byId(id)) => {
      if (node) Reflect.set(Object.getPrototypeOf(node), 'value', value, node);
      node?.dispatchEvent(new Event(type, { bubbles: true }));
    };`,
  ],
  [
    /\bmovePointer\(/,
    // All four events, as a browser sends them: libraries differ in which of them they listen for.
    `const movePointer = (from, to) => {
      const send = (node, type, relatedTarget, bubbles) => node?.dispatchEvent(new MouseEvent(type, { relatedTarget, bubbles }));
      const crossed = (node, other) => node?.contains(other) === false ? [node, ...crossed(node.parentElement, other)] : [];
      const [left, entered] = [crossed(from, to), crossed(to, from).reverse()];
      send(from, 'mouseout', to, true);
      for (const node of left) send(node, 'mouseleave', to);
      send(to, 'mouseover', from, true);
      for (const node of entered) send(node, 'mouseenter', from);
    };`,
  ],
  [
    /\bfocusOn\(/,
    `const focusOn = (id, start, end, node = byId(id)) => {
      node?.focus();
      if (node?.selectionStart != null) node.setSelectionRange(start, end);
    };`,
  ],
];
