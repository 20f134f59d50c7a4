/** A report as one page that needs no other file. */
import type { PropertyResult, Report } from '../api/files/report.ts';
import { ruleName } from './finding-words.ts';
import { HARM_MEANINGS, HARMS } from './harms.ts';
import { ladderLines } from './ladder.ts';
import { anchorOf, findingRow, statusOf } from './page/finding.ts';
import { type Content, html, listing, Markup, withCode } from './page/markup.ts';
import { SCRIPT } from './page/script.ts';
import { STYLE } from './page/style.ts';
import type { Platform } from './shell.ts';
import {
  caveats,
  conclusion,
  failingFindings,
  harmCounts,
  newFindings,
  propertyDetails,
  remarks,
  rulesFollowed,
  subjectOf,
} from './words.ts';

export function htmlReport(report: Report, platform: Platform): string {
  const fresh = newFindings(report);
  const findings = [...fresh, ...report.findings.filter(({ status }) => status === 'known')];
  const ladder = ladderLines(report);
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>reconform: ${subjectOf(report)}</title>
<style>${new Markup(STYLE)}</style>
<h1>${subjectOf(report)}</h1>
<p><span class="${failingFindings(report).length > 0 ? 'failed' : 'passed'}">${conclusion(report)}</span>
${report.rules && html`It <a href="#rules">${rulesFollowed(report)}</a>.`}</p>
${fresh.length > 0 && html`<ul class="harms">${harmCounts(report).map(([harm, count]) => html`<li><b class="${harm}">${`${count}`} ${harm}</b> <span class="muted">${HARM_MEANINGS[harm]}</span>`)}</ul>`}
${findings.length > 0 && html`<h2 id="findings">Findings</h2>${filters(report)}`}
${findings.map((finding) => findingRow(finding, report, platform))}
${ladder.length > 0 && html`<h2>Ladder</h2><ul>${ladder.map(([label, text]) => html`<li><b>${label}:</b> ${text}`)}</ul>`}
<h2>Properties</h2>
<table class="properties">
<tr><th>Property<th>Status<th>Result<th>What it asks</tr>
${report.properties.map((property) => propertyRow(property, report))}
</table>
<ul class="muted">${[...caveats(report), ...remarks(report)].map((remark) => html`<li>${withCode(remark)}`)}</ul>
${rulesSection(report)}
<script>${new Markup(SCRIPT)}</script>
</html>
`.text;
}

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
  const label = findings[0] ? html`<a href="#findings" data-shows="${name}">${name}</a>` : name;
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
