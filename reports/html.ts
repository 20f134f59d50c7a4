/** A report as one page that needs no other file. */
import type { Finding, PropertyResult, Report } from '../api/files/report.ts';
import { changeFacts } from './change.ts';
import { ruleName } from './finding-words.ts';
import { HARM_MEANINGS, HARMS } from './harms.ts';
import { type Labelled, ladderLines } from './ladder.ts';
import { anchorOf, findingRow, statusOf } from './page/finding.ts';
import { type Content, html, listing, Markup, withCode } from './page/markup.ts';
import { SCRIPT } from './page/script.ts';
import { STYLE } from './page/style.ts';
import type { Platform } from './shell.ts';
import {
  caveats,
  conclusion,
  counted,
  discardSummary,
  harmCounts,
  listedFixes,
  newFindings,
  promisesMade,
  propertyDetails,
  remarks,
  rulesFollowed,
  subjectOf,
  unsupportedRemarks,
} from './words.ts';

export function htmlReport(report: Report, platform: Platform): string {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>reconform: ${subjectOf(report)}</title>
<style>${new Markup(STYLE)}</style>
<h1>${subjectOf(report)}</h1>
<p><span class="${report.verdict.fails ? 'failed' : 'passed'}">${conclusion(report)}</span>
${report.rules && !report.previous && html`It <a href="#rules">${rulesFollowed(report)}</a>.`}</p>
${report.previous ? changeBody(report, platform) : wholeBody(report, platform)}
<script>${new Markup(SCRIPT)}</script>
</html>
`.text;
}

function wholeBody(report: Report, platform: Platform): Markup {
  const fresh = newFindings(report);
  const findings = [...fresh, ...knownFindings(report)];
  const ladder = ladderLines(report);
  return html`${fresh.length > 0 && html`<ul class="harms">${harmCounts(report).map(([harm, count]) => html`<li><b class="${harm}">${`${count}`} ${harm}</b> <span class="muted">${HARM_MEANINGS[harm]}</span>`)}</ul>`}
${findings.length > 0 && html`<h2 id="findings">Findings</h2>${filters(report)}`}
${findings.map((finding) => findingRow(finding, report, platform))}
${ladder.length > 0 && html`<h2>Ladder</h2>${factList(ladder)}`}
${report.promises && html`<h2>Promises</h2><p>${promisesMade(report)}</p>`}
<h2>Properties</h2>
${propertyTable(report)}
${noteList([...caveats(report), ...remarks(report)])}
${rulesSection(report)}`;
}

/** The verdict on a change fits one screen. All else is folded away. */
function changeBody(report: Report, platform: Platform): Markup {
  const rowsOf = (findings: Finding[]): Content =>
    findings.map((each) => findingRow(each, report, platform));
  const folded = (count: number, title: string, content: Content): Content =>
    count > 0 &&
    html`<details class="more"><summary>${title} (${`${count}`})</summary>${content}</details>`;
  const { changedLines = [], properties, rules } = report;
  const lineRows = changedLines.map(
    ({ file, line, programs }) =>
      html`<tr><td><code>${file}:${`${line}`}</code><td class="${programs === 0 && 'failed'}">${programs > 0 ? counted(programs, 'program') : 'never ran'}</tr>`,
  );
  const fixes = listedFixes(report).map(
    ({ title, file }): Labelled => ['Fixed', `${title}: \`${file}\``],
  );
  return html`<div id="findings">${rowsOf(newFindings(report))}</div>
${factList([...changeFacts(report), ...fixes])}
${noteList([...caveats(report), discardSummary(report), ...report.warnings])}
${folded(changedLines.length, 'Changed lines', html`<table class="properties">${lineRows}</table>`)}
${folded(knownFindings(report).length, 'Known findings', rowsOf(knownFindings(report)))}
${folded(properties.length, 'Properties', [propertyTable(report), noteList(unsupportedRemarks(report))])}
${folded(rules?.broken.length ?? 0, 'Broken rules', rulesSection(report))}`;
}

const knownFindings = ({ findings }: Report): Finding[] =>
  findings.filter(({ status }) => status === 'known');

const factList = (facts: Labelled[]): Markup =>
  html`<ul>${facts.map(([label, text]) => html`<li>${label && html`<b>${label}:</b> `}${withCode(text)}`)}</ul>`;

const noteList = (notes: string[]): Markup =>
  html`<ul class="muted">${notes.filter(Boolean).map((note) => html`<li>${withCode(note)}`)}</ul>`;

const propertyTable = (report: Report): Markup => html`<table class="properties">
<tr><th>Property<th>Status<th>Result<th>What it asks</tr>
${report.properties.map((property) => propertyRow(property, report))}
</table>`;

function filters({ findings, properties }: Report): Markup {
  const choice = (label: string, values: readonly string[]): Markup =>
    html`<label>${label} <select name="${label.toLowerCase()}"><option value="">any${values.map((value) => html`<option>${value}`)}</select></label>`;
  const named = properties.filter((each) => each.findings.length > 0).map(({ name }) => name);
  return html`<form role="search">
<label class="wide">Search <input type="search" name="search" placeholder="title, rule or code"></label>
${choice('Harm', HARMS)}
${choice('Property', named)}
${choice('Status', [...new Set(findings.map(statusOf))])}
<output class="muted"></output>
</form>`;
}

function propertyRow(property: PropertyResult, report: Report): Markup {
  const { name, about, status, findings } = property;
  const label =
    findings[0] && !report.previous
      ? html`<a href="#findings" data-shows="${name}">${name}</a>`
      : name;
  return html`<tr><td>${label}<td class="${status}">${status}<td>${propertyDetails(property, report)}<td class="muted">${about}</tr>\n`;
}

function rulesSection(report: Report): Content {
  const rows = report.rules?.broken.map(
    (rule) =>
      html`<details class="rule" id="${anchorOf(rule)}"><summary><b>${ruleName(rule, report)}</b> <span class="title">${withCode(rule.sentence)}</span></summary><div class="body">${listing(rule.source)}</div></details>\n`,
  );
  if (!rows) return false;
  return html`<h2 id="rules">Rules</h2><p>It ${rulesFollowed(report)}.${rows.length > 0 && ' It breaks these, each shown with its case:'}</p>${rows}`;
}
