/** Probes for attributes, events and form controls. */
import { once, type Probe, type Probes, render, step } from './probe.ts';

export const NODE = 'container.firstElementChild';

/** What `note` is given goes to the page, in a root of its own. */
const NOTE =
  "const note = (text) => document.body.appendChild(document.createElement('div')).append(text);";

export function noting(jsx: string, action: string, ends = 'handled'): Probe {
  return { program: [NOTE, render(jsx), step(action)], ends };
}

const HANDLER = "{() => note('handled')}";
const CLICK = `${NODE}.click()`;
const fire = (event: string): string => `${NODE}.dispatchEvent(new ${event})`;

/** The page holds no live state, so the last step writes it there. */
export const reading = (jsx: string, property: string, ends: Probe['ends']): Probe => ({
  program: [render(jsx), step(`container.append(' is ', ${NODE}.${property})`)],
  ends,
});

const OPTIONS = '<option value="a" /><option value="b" />';
const clicked = noting(`<div onClick=${HANDLER} />`, CLICK);

export const DOM: Probes = {
  attributes: once('<div title="a" />', /title="a"/),
  'boolean-attributes': once(
    '<div hidden={true}><b hidden={false} /></div>',
    /hidden.*<b(?! hidden)/,
  ),
  'numeric-attributes': once('<ol start={2} />', /start="2"/),
  'unknown-attributes': once('<div unknown="x">a</div>', 'a'),
  'malformed-props': once(`<div onUnknown="x" {...{ 'a b': 1 }}>a</div>`, 'a'),
  styles: once("<div style={{ color: 'red' }} />", /color.*red/),
  'inner-html': once("<div dangerouslySetInnerHTML={{ __html: 'a' }} />", 'a'),
  svg: reading('<svg />', 'namespaceURI', ' is http://www.w3.org/2000/svg'),
  'custom-elements': once('<x-box />', /<x-box/),
  'void-elements': once('<br />', /<br/),

  handlers: clicked,
  events: { ...clicked, using: ['handlers'] },
  propagation: noting(
    `<div onClick={() => note('not stopped')}><div onClick={(e) => e.stopPropagation()} /></div>`,
    `${NODE}.firstElementChild.click()`,
    '',
  ),
  'enter-leave': noting(
    `<div onMouseEnter=${HANDLER} />`,
    `{\n  ${fire("MouseEvent('mouseover', { bubbles: true })")};\n  ${fire("MouseEvent('mouseenter')")};\n}`,
  ),
  'focus-events': noting(`<input onFocus=${HANDLER} />`, `${NODE}.focus()`),
  keyboard: noting(
    `<div onKeyDown=${HANDLER} />`,
    fire("KeyboardEvent('keydown', { bubbles: true })"),
  ),
  'element-events': noting(`<img onLoad=${HANDLER} />`, fire("Event('load')")),
  'disabled-controls': noting(`<button disabled onClick=${HANDLER} />`, CLICK, ''),
  pooling: noting("<div onClick={(e) => { e.persist(); note('handled'); }} />", CLICK),
  'native-listeners': noting(
    `<div onClick=${HANDLER} />`,
    `{\n  ${NODE}.addEventListener('click', () => {});\n  ${CLICK};\n}`,
  ),
  'hook-events': noting(
    `<div onKeyDown={() => ${CLICK}} onClick=${HANDLER} />`,
    fire("KeyboardEvent('keydown', { bubbles: true })"),
  ),

  forms: reading('<input value="a" />', 'value', ' is a'),
  'input-types': reading('<input type="number" value={1} />', 'value', ' is 1'),
  'file-inputs': reading('<input type="file" />', 'type', ' is file'),
  checkboxes: reading('<input type="checkbox" checked={true} />', 'checked', ' is true'),
  radios: reading('<input type="radio" checked={true} />', 'checked', ' is true'),
  textareas: reading('<textarea value="a" />', 'value', / is a$/),
  selects: reading(`<select value="b">${OPTIONS}</select>`, 'value', ' is b'),
  'multiple-selects': reading(
    `<select multiple value={['a', 'b']}>${OPTIONS}</select>`,
    'selectedOptions.length',
    ' is 2',
  ),
  'change-bubbling': {
    ...noting(
      `<div onChange=${HANDLER}><input type="checkbox" /></div>`,
      `${NODE}.firstElementChild.click()`,
    ),
    using: ['handlers'],
  },
  focus: {
    program: [
      render('<input />'),
      step(`${NODE}.focus()`),
      render('<input title="a" />'),
      step("container.append('focus on ', document.activeElement.localName)"),
    ],
    ends: 'focus on input',
  },
};
