/** Probes for other scripts' edits, other documents, and the events of text input. */
import { withHelpers } from '../language/print.ts';
import { NODE, noting } from './dom.ts';
import { type Probe, type Probes, render, step } from './probe.ts';

const edited = (before: string, edit: string, after: string, ends: Probe['ends']): Probe => ({
  program: [render(before), step(edit), render(after)],
  ends,
});

/** A user's action is a whole sequence of events, so these borrow the scenarios' helpers. */
function used(name: string, action: string): Probe {
  const probe = noting(
    `<input id="a" defaultValue="abc" ${name}={() => note('handled')} />`,
    action,
  );
  return { program: [withHelpers(probe.program.join('\n'))], ends: /handled/, using: ['handlers'] };
}

export const PAGE: Probes = {
  'page-edits': edited(
    '<div><div>a</div></div>',
    `${NODE}.append(document.createElement('ins'))`,
    '<div><div>b</div></div>',
    'b',
  ),
  'page-attributes': edited(
    '<div title="a" />',
    `${NODE}.setAttribute('lang', 'de')`,
    '<div title="b" />',
    /title="b"/,
  ),
  'page-texts': edited('<div>a</div>', `{ ${NODE}.firstChild.data = 'c'; }`, '<div>b</div>', 'b'),
  'sibling-texts': edited(
    '<div><div />a</div>',
    `[...${NODE}.childNodes].find((node) => node.data === 'a').replaceWith('c')`,
    '<div><div />b</div>',
    'b',
  ),
  frames: {
    program: [
      "const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;",
      step("ReactDOM.render(<div>a</div>, body.appendChild(document.createElement('div')))"),
    ],
    ends: 'a',
  },
  'other-documents': {
    program: [
      "const away = document.implementation.createHTMLDocument().createElement('div');",
      step('ReactDOM.render(<div>a</div>, away)'),
      step('container.append(away.textContent)'),
    ],
    ends: 'a',
  },
  'select-events': used('onSelect', "dragOver('a', 0, 1)"),
  'before-input': used('onBeforeInput', "pressKey('a', 'x')"),
};
