/** Definitions that a printed program gets at its top if it uses them, so that it stands alone. */
export const HELPERS: [usage: RegExp, definition: string][] = [
  [/\bat[.[]/, 'const at = {};'],
  [/\bkept\[/, 'const kept = {};'],
  [/\bsharedStyle\b/, 'const sharedStyle = {};'],
  [
    /\b(second|addContainer)\b/,
    "const addContainer = () => document.body.appendChild(document.createElement('div'));",
  ],
  [/\bsecond\b/, 'const second = addContainer();'],
  [/\bfirstRef\b/, "const firstRef = (value) => log('ref', 'firstRef', value);"],
  [/\botherRef\b/, "const otherRef = (value) => log('ref', 'otherRef', value);"],
  [/\bpartsOf\(/, 'const partsOf = ({ key, ref, props }) => ({ key, ref, props });'],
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
    /\bfocusOn\(/,
    `const focusOn = (id, start, end, node = byId(id)) => {
      node?.focus();
      if (node?.selectionStart != null) node.setSelectionRange(start, end);
    };`,
  ],
];
