/** Takes out of a scenario the events that no browser would send. */
import type { Feature } from '../features.ts';
import { descendants, HOLE, propOf, rewrite, type Term } from '../language/term.ts';

export function withoutImpossibleEvents(scenario: Term, features: Set<Feature>): Term {
  let safe = scenario;
  if (features.has('disabled-controls'))
    safe = withoutFirings(safe, /'(click|dblclick|mousedown|mouseup|key\w+)'/, mayBeDisabled);
  if (features.has('events') && features.has('forms')) {
    // These come only from the helpers that act as a user does.
    safe = withoutFirings(safe, /'input'/, isControl);
    safe = withoutFirings(safe, /'click'/, mayClickRadio);
  }
  return safe;
}

const isControl = ({ text }: Term): boolean => /^(button|input|select|textarea)$/.test(text);
const mayBeDisabled = (element: Term): boolean =>
  isControl(element) && !!propOf(element, 'disabled');
const mayClickRadio = ({ feature }: Term): boolean =>
  feature === 'radios' || feature === 'form-actions';

/** Drops each call of `fire` that sends such an event to such an element. */
function withoutFirings(scenario: Term, event: RegExp, isSpared: (element: Term) => boolean): Term {
  const spared = new Set(
    descendants(scenario)
      .filter((each) => each.sort === 'element' && isSpared(each))
      .map((element) => propOf(element, 'id')?.parts[0]?.text),
  );
  return rewrite(scenario, ({ text, parts: [target, sent] }) => {
    if (!text.includes(`fire(${HOLE}, ${HOLE})`) || !target || !sent) return undefined;
    return spared.has(target.text.split('.').at(-1)) && event.test(sent.text) ? null : undefined;
  }) as Term;
}
