/** Definitions that a printed program gets at its top if it uses them, so that it stands alone. */

/** A definition may depend on the code that uses it. */
export type Helper = [usage: RegExp, definition: string | ((code: string) => string)];

const documentIn = (code: string): string =>
  code.includes('container = addFrame()') ? 'container.ownerDocument' : 'document';

export const HELPERS: Helper[] = [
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
  [
    /(?<![.\w])(byId|fire|click|edit|editAndCommit|pick|chooseFile|reset|focusOn)\(/,
    (code) => `const byId = (id) => ${documentIn(code)}.getElementById(id);`,
  ],
  [/\bfire\(/, 'const fire = (id, event) => byId(id)?.dispatchEvent(event);'],
  [
    /(?<![.\w])click\(/,
    (code) =>
      code.includes('"radio"')
        ? `const click = (id) => {
          // React 15 does not notice when its group unchecks a button. An assignment tells it.
          for (const node of ${documentIn(code)}.querySelectorAll('[type=radio]')) node.checked = node.checked;
          byId(id)?.click();
        };`
        : 'const click = (id) => byId(id)?.click();',
  ],
  [
    /\b(edit|editAndCommit|pick|chooseFile)\(/,
    'const send = (node, type) => node.dispatchEvent(new Event(type, { bubbles: true }));',
  ],
  [
    /\bedit(AndCommit)?\(/,
    // Through the prototype, as a user's typing does: a library may watch the node's own `value`.
    `const edit = (id, value, node = byId(id)) => {
      if (!/text|password|number|range|date/.test(node?.type) || node.value === value) return false;
      Reflect.set(Object.getPrototypeOf(node), 'value', value, node);
      return send(node, 'input');
    };`,
  ],
  [
    /\beditAndCommit\(/,
    "const editAndCommit = (id, value, node = byId(id)) => edit(id, value) && send(node, 'change');",
  ],
  [
    /\bpick\(/,
    `const pick = (id, index, node = byId(id), option = node?.options?.[index]) => {
      if (!option || option.disabled || (option.selected && !node.multiple)) return;
      option.selected = !option.selected;
      for (const type of ['input', 'change']) send(node, type);
    };`,
  ],
  [
    /\bchooseFile\(/,
    `const chooseFile = (id, node = byId(id)) => {
      if (node?.type === 'file') for (const type of ['input', 'change']) send(node, type);
    };`,
  ],
  [
    /(?<![.\w])reset\(/,
    `const reset = (id, form = byId(id)) => {
      form?.reset?.();
      // React does not notice what a reset changes. An assignment tells it.
      for (const node of form?.querySelectorAll('input, textarea') ?? []) {
        const name = /checkbox|radio/.test(node.type) ? 'checked' : 'value';
        node[name] = node[name];
      }
    };`,
  ],
  [
    /\bmovePointer\(/,
    // All four events, as a browser sends them: libraries differ in which of them they listen for.
    `const movePointer = (from, to) => {
      if (from === to) return;
      const tell = (node, type, relatedTarget, bubbles) => node?.dispatchEvent(new MouseEvent(type, { relatedTarget, bubbles, cancelable: bubbles }));
      const crossed = (node, other) => node?.contains(other) === false ? [node, ...crossed(node.parentElement, other)] : [];
      const [left, entered] = [crossed(from, to), crossed(to, from).reverse()];
      tell(from, 'mouseout', to, true);
      for (const node of left) tell(node, 'mouseleave', to);
      tell(to, 'mouseover', from, true);
      for (const node of entered) tell(node, 'mouseenter', from);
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
