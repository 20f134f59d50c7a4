/**
 * `onSelect` is not the native `select`. It fires whenever the selection in the focused field has
 * changed, a move of the caret included, but not while the mouse is still dragging it out.
 */
import { shallowEqual } from '../../core/shallow-equal.ts';
import type { Version } from '../../core/version.ts';
import { isTextInput } from '../forms/value-tracker.ts';
import type { Host } from '../host.ts';
import { documentOf } from '../nodes.ts';
import { isTextField } from '../selection.ts';
import { BASE_FIELDS } from './event-types.ts';
import { targetOf } from './fields.ts';
import { isSelectionWatched } from './listen.ts';
import type { Plugin } from './plugins.ts';
import { twoPhase } from './propagation.ts';
import { acquire } from './synthetic-event.ts';

type Selected = Record<string, unknown>;

interface Watch {
  field: Host | null;
  selected: Selected | null;
  isMouseDown: boolean;
}

const WATCHES: Record<Version, Watch> = {
  15: { field: null, selected: null, isMouseDown: false },
  16: { field: null, selected: null, isMouseDown: false },
};

const ENDS_DRAG = { 15: /^(contextmenu|mouseup)$/, 16: /^(contextmenu|dragend|mouseup)$/ };

export const select: Plugin = ({ native, target, reconciler }) => {
  const { version } = reconciler;
  // React 15 looks only at its own document, so it never finds the focus in a frame.
  const page = version === 15 ? document : documentOf(targetOf(native));
  if (!isSelectionWatched(reconciler, page)) return [];
  const watch = WATCHES[version];
  if (!follow(watch, native.type, target, version) || watch.isMouseDown) return [];
  const node = watch.field?.node;
  if (!node || node !== page.activeElement) return [];
  const selected = selectionIn(node, version);
  if (shallowEqual(watch.selected, selected)) return [];
  watch.selected = selected;
  const event = acquire(BASE_FIELDS, native, version);
  return [
    twoPhase(Object.assign(event, { type: 'select', target: node }), 'onSelect', watch.field),
  ];
};

/** Keeps track of the focus and the mouse. Returns whether the selection may have changed. */
function follow(watch: Watch, type: string, target: Host | null, version: Version): boolean {
  if (type === 'blur' || (type === 'focus' && isEditable(target?.node))) {
    watch.field = type === 'focus' ? target : null;
    watch.selected = null;
  }
  const endsDrag = ENDS_DRAG[version].test(type);
  if (endsDrag || type === 'mousedown') watch.isMouseDown = !endsDrag;
  return endsDrag || /^(keydown|keyup|selectionchange)$/.test(type);
}

function isEditable(node: HTMLElement | null | undefined): boolean {
  return !!node && (isTextInput(node) || node.contentEditable === 'true');
}

function selectionIn(node: HTMLElement, version: Version): Selected {
  if (isTextField(node, version)) return { start: node.selectionStart, end: node.selectionEnd };
  const { anchorNode, anchorOffset, focusNode, focusOffset } =
    node.ownerDocument.getSelection() as Selection;
  return { anchorNode, anchorOffset, focusNode, focusOffset };
}
