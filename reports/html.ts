/** A report as one page that needs no other file and runs no script. */
import highlighter from 'highlight.js/lib/core';
import javascript from 'highlight.js/lib/languages/javascript';
import xml from 'highlight.js/lib/languages/xml';
import type { Finding, PropertyResult, Report } from '../api/files/report.ts';
import type { Sides } from '../oracle/evidence.ts';
import { align, isChanged, type Row } from './align.ts';
import { STYLE } from './html-style.ts';
import { ladderLines } from './ladder.ts';
import { type Platform, replayCommands } from './shell.ts';
import { conclusion, newFindings, propertyDetails, remarks, SHOWS_NOTES } from './words.ts';

highlighter.registerLanguage('javascript', javascript);
highlighter.registerLanguage('xml', xml);

/** Text that is already HTML. Anything else put into a template is escaped. */
class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Content = Markup | string | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  return (content || '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function html(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(String.raw({ raw: strings }, ...contents.map(render)));
}

export function htmlReport(report: Report, platform: Platform): string {
  const { impl, oracle, properties } = report;
  const findings = [
    ...newFindings(report),
    ...report.findings.filter(({ status }) => status === 'known'),
  ];
  const ladder = ladderLines(report);
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>reconform: ${impl} against ${oracle}</title>
<style>${new Markup(STYLE)}</style>
<h1>${impl} against ${oracle}</h1>
<p class="${newFindings(report).length > 0 ? 'failed' : 'passed'}">${conclusion(report)}</p>
<h2>Properties</h2>
<div class="scroll"><table class="properties">
<tr><th>Property<th>Status<th>Result<th>What it asks</tr>
${properties.map(propertyRow)}
</table></div>
<ul class="muted">${remarks(report).map((remark) => html`<li>${remark}`)}</ul>
${ladder.length > 0 && html`<h2>Ladder</h2><ul>${ladder.map(([label, text]) => html`<li><b>${label}:</b> ${text}`)}</ul>`}
${findings.length > 0 && html`<h2>Findings</h2><ol>${findings.map(indexEntry)}</ol>`}
${findings.map((finding) => article(finding, report, platform))}
</html>
`.text;
}

function propertyRow(property: PropertyResult): Markup {
  const { name, about, status, findings } = property;
  const label = findings[0] ? html`<a href="#${findings[0]}">${name}</a>` : name;
  return html`<tr><td>${label}<td class="${status}">${status}<td>${propertyDetails(property)}<td class="muted">${about}</tr>\n`;
}

function indexEntry({ id, property, title, status }: Finding): Markup {
  return html`<li><span class="${status}">${status}</span> ${property}: <a href="#${id}">${withCode(title)}</a>\n`;
}

/** Sentences mark code with backticks. */
function withCode(sentence: string): Content {
  return sentence
    .split('`')
    .map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
}

function article(finding: Finding, report: Report, platform: Platform): Markup {
  const { id, property, title, status, reason, difference, shows, source, trace, dom, stack } =
    finding;
  return html`<article id="${id}">
<h3>${withCode(title)}</h3>
<p class="muted"><span class="${status}">${status}</span> · ${property} · <code>${id}</code></p>
<p>${withCode(difference)} ${SHOWS_NOTES[shows]}</p>
${reason && html`<p>Accepted because: ${reason}</p>`}
<h4>Case</h4>
<pre><code>${new Markup(highlighter.highlight(source, { language: 'javascript' }).value)}</code></pre>
<h4>Traces</h4>
${sideBySide(trace, report)}
${align(dom).some(isChanged) && html`<h4>DOM after that step</h4>${sideBySide(dom, report)}`}
${stack.length > 0 && html`<h4>Stack</h4><pre>${stack.join('\n')}</pre>`}
<h4>Replay</h4>
<pre>${replayCommands(finding, report, platform).join('\n')}</pre>
</article>
`;
}

/** Puts a line that only the implementation has beside one that only the oracle has. */
function paired(rows: Row[]): Row[] {
  const result: Row[] = [];
  let waiting: Row[] = [];
  for (const row of rows) {
    const partner = row.expected === undefined ? waiting.shift() : undefined;
    if (partner) partner.actual = row.actual;
    else result.push(row);
    if (!isChanged(row)) waiting = [];
    else if (row.actual === undefined) waiting.push(row);
  }
  return result;
}

function sideBySide(lines: Sides<string[]>, { impl, oracle }: Report): Markup {
  const rows = paired(align(lines)).map((row) => {
    const { expected, actual } = row;
    if (!isChanged(row)) return html`<tr><td>${expected}<td>${actual}</tr>`;
    const left =
      expected === undefined ? html`<td>` : html`<td class="expected"><del>${expected}</del>`;
    const right = actual === undefined ? html`<td>` : html`<td class="actual"><ins>${actual}</ins>`;
    return html`<tr>${left}${right}</tr>`;
  });
  return html`<table class="sides"><tr><th>${oracle} (expected)<th>${impl} (actual)</tr>${rows}</table>`;
}
