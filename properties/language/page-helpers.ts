/** The helpers for markup, frames, other scripts' edits and what a user does to text. */
import type { Helper } from './helpers.ts';

export const PAGE_HELPERS: Helper[] = [
  [/\bpage = /, 'let page;'],
  [/\bOdd = /, 'let Odd;'],
  [/\bpreview\./, 'const preview = addContainer();'],
  [
    /\baddFrame\(/,
    `const addFrame = () => {
      const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;
      return body.appendChild(body.ownerDocument.createElement('div'));
    };`,
  ],
  [/\bframed\b/, 'const framed = addFrame();'],
  [
    /\baway[.)]/,
    "const away = document.implementation.createHTMLDocument().body.appendChild(document.createElement('div'));",
  ],
  [/\bforeign\(/, "const foreign = () => document.createElement('ins');"],
  [
    /\btextsIn\(/,
    'const textsIn = (id) => [...(byId(id)?.childNodes ?? [])].filter((node) => node.nodeType === 3 && node.data);',
  ],
  [
    /\bwrapText\(/,
    `const wrapText = (node, wrapper = document.createElement('font')) => {
      node.replaceWith(wrapper);
      wrapper.append(node.data);
    };`,
  ],
  [
    /\b(dragOver|selectByKey|pressKey|compose)\(/,
    `const tell = (node, Kind, type, init) =>
      node.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true, ...init }));`,
  ],
  [
    /\b(dragOver|selectByKey)\(/,
    `const setRange = (node, start, end) => {
      if (node.selectionStart === start && node.selectionEnd === end) return;
      node.setSelectionRange(start, end);
      tell(node, Event, 'selectionchange', { cancelable: false });
      if (start < end) tell(node, Event, 'select', { cancelable: false });
    };`,
  ],
  [
    /\bdragOver\(/,
    `const dragOver = (id, start, end, node = byId(id)) => {
      if (node?.selectionStart == null) return;
      tell(node, MouseEvent, 'mousedown');
      node.focus();
      setRange(node, start, end);
      for (const type of ['mouseup', 'click']) tell(node, MouseEvent, type);
    };`,
  ],
  [
    /\bselectByKey\(/,
    `const selectByKey = (id, start, end, node = byId(id), key = { key: 'End', shiftKey: start < end }) => {
      if (node?.selectionStart == null || node !== node.ownerDocument.activeElement) return;
      tell(node, KeyboardEvent, 'keydown', key);
      setRange(node, start, end);
      tell(node, KeyboardEvent, 'keyup', key);
    };`,
  ],
  [
    /\b(pressKey|compose)\(/,
    // Both events, as a browser sends them: libraries differ in which of them they listen for.
    `const insertText = (node, data) =>
      ['beforeinput', 'textInput'].every((type) => tell(node, InputEvent, type, { data })) &&
      edit(node.id, node.value + data);`,
  ],
  [
    /\bpressKey\(/,
    `const pressKey = (id, key, node = byId(id), code = key.charCodeAt(0)) => {
      if (node?.selectionStart == null) return;
      node.focus();
      tell(node, KeyboardEvent, 'keydown', { key });
      if (tell(node, KeyboardEvent, 'keypress', { key, charCode: code, which: code })) insertText(node, key);
      tell(node, KeyboardEvent, 'keyup', { key });
    };`,
  ],
  [
    /\bcompose\(/,
    `const compose = (id, data, node = byId(id)) => {
      if (node?.selectionStart == null) return;
      node.focus();
      tell(node, CompositionEvent, 'compositionstart');
      tell(node, CompositionEvent, 'compositionupdate', { data, cancelable: false });
      insertText(node, data);
      tell(node, CompositionEvent, 'compositionend', { data, cancelable: false });
    };`,
  ],
];
