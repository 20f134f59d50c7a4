/** A timeline: beside each step of the case, what was painted before the next. */
import type { Case } from '../../api/files/report.ts';
import { html, type Markup } from './markup.ts';
import { byStep } from './sides.ts';

/** A step that stands by itself in the case's body, as each one of a generated case does. */
const STEP = /^ {2}step\(.*\);$|^ {2}step\([\s\S]*?^ {2}\S.*;$/gm;

export function timeline({ source, trace }: Case): Markup {
  const [wanted, seen] = [byStep(trace.expected), byStep(trace.actual)];
  const calls = source.match(STEP) ?? [];
  const rows = [...seen].map(([step, lines], index) => {
    const lawful = wanted.get(step) ?? [];
    const events = [
      ...lines.map((line) =>
        lawful.includes(line) ? html`<li>${line}` : html`<li class="actual"><ins>${line}</ins>`,
      ),
      ...lawful
        .filter((line) => !lines.includes(line))
        .map((line) => html`<li class="expected"><del>${line}</del>`),
    ];
    const call = calls.length >= seen.size && calls[index]?.replace(/^ {2}/gm, '');
    return html`<tbody><tr><th colspan="2" scope="rowgroup">${step}</tr><tr><td>${call}<td><ol>${events}</ol></tr></tbody>`;
  });
  return html`<table class="sides timeline"><thead><tr><th>What happens<th>Each paint</tr></thead>${rows}</table>
<p class="muted">After a step with <code>tasks: n</code>, the library gets only n tasks before the next. After any other it comes to rest, and the screen must be as <code>shows</code> says.</p>`;
}
