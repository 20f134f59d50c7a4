/** One finding as a row that opens. */
import type { Case, Finding, Report } from '../../api/files/report.ts';
import { fixesBeside, linesRunBy } from '../change.ts';
import {
  changeNote,
  headline,
  lawNote,
  ruleName,
  SHOWS_NOTES,
  sideNames,
  votesNote,
} from '../finding-words.ts';
import { asWalkthrough } from '../repro/forms.ts';
import { reactFor } from '../repro/react.ts';
import { type Platform, replayCommands } from '../shell.ts';
import { counted } from '../words.ts';
import { html, listing, type Markup, withCode } from './markup.ts';
import { sideBySide } from './sides.ts';
import { timeline } from './timeline.ts';

export const statusOf = ({ change, status }: Case): string => change ?? status;

export const anchorOf = ({ react, number }: NonNullable<Case['rule']>): string =>
  `rule-${react}-${number}`;

export function findingRow(finding: Finding, report: Report, platform: Platform): Markup {
  const { id, harm, property, examples } = finding;
  const under = report.properties.filter(({ findings }) => findings.includes(id));
  const properties = [property, ...under.map(({ name }) => name)].join(' ');
  const status = statusOf(finding);
  const fixes = fixesBeside(finding, report);
  return html`<details class="finding" id="${id}" data-harm="${harm}" data-property="${properties}" data-status="${status}">
<summary><span class="harm ${harm}">${harm}</span> <span class="title">${withCode(headline(finding))}</span> <span class="muted facts">${examples.length > 0 && `${counted(examples.length + 1, 'case')} · `}${fixes.length > 0 && `fixes ${fixes.length} · `}${property} · ${status}</span></summary>
${body(finding, report, platform)}
${fixes.length > 0 && html`<h3>What the same lines fix</h3><ul>${fixes.map(({ title, file }) => html`<li>${withCode(title)}: <code>${file}</code>`)}</ul>`}
${examples.length > 0 && html`<h3>Other cases with this cause</h3>`}
${examples.map((each) => html`<details class="example" id="${each.id}"><summary>${withCode(each.title)}</summary>${body(each, report, platform)}</details>`)}
</details>
`;
}

function body(found: Case, report: Report, platform: Platform): Markup {
  const { id, difference, shows, change, reason, rule, source, trace, stack } = found;
  const isTimeline = found.judge === 'model' && !change;
  const ran = linesRunBy(found);
  const notes = [
    SHOWS_NOTES[shows],
    changeNote(report, found),
    lawNote(found),
    votesNote(found, report),
  ];
  return html`<div class="body">
<p>${withCode(difference)}</p>
<p class="muted">${notes.filter(Boolean).join(' ')} <a href="#${id}"><code>${id}</code></a></p>
${rule && html`<p><a href="#${anchorOf(rule)}">${ruleName(rule, report)}</a>: ${withCode(rule.sentence)}</p>`}
${reason && html`<p>Accepted because: ${reason}</p>`}
${ran.length > 0 && html`<h3>The changed lines that it runs</h3><pre tabindex="0">${ran.join('\n')}</pre>`}
<section><h3>Case <button type="button" data-copy="pre">Copy case</button> <button type="button" data-copy="template">Copy as plain React</button></h3>
${listing(source)}<template>${asWalkthrough(found, reactFor(source, report.react), difference)}</template></section>
<h3>${isTimeline ? 'Timeline' : 'What each side does'}</h3>
${isTimeline ? timeline(found) : sideBySide(trace, sideNames(report, found), !!report.react && !change)}
${stack.length > 0 && html`<h3>Where in ${report.impl}</h3><pre tabindex="0">${stack.join('\n')}</pre>`}
<section><h3>Replay <button type="button" data-copy="pre">Copy command</button></h3>
<pre tabindex="0">${replayCommands(found, report, platform).join('\n')}</pre></section>
</div>`;
}
