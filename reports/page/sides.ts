/** Two traces next to each other, step by step. */
import type { Sides } from '../align.ts';
import { align, isChanged, type Row } from '../align.ts';
import { html, type Markup } from './markup.ts';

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

/** A line that is not indented names a step. The rest, without their indent, belong to it. */
export function byStep(lines: string[]): Map<string, string[]> {
  const steps = new Map<string, string[]>();
  let body: string[] = [];
  for (const line of lines) {
    if (line.startsWith(' ')) body.push(line.slice(2));
    else {
      body = [];
      steps.set(line, body);
    }
  }
  return steps;
}

function rowOf(row: Row): Markup {
  const { expected, actual } = row;
  if (!isChanged(row)) return html`<tr><td>${expected}<td>${actual}</tr>`;
  const left =
    expected === undefined ? html`<td>` : html`<td class="expected"><del>${expected}</del>`;
  const right = actual === undefined ? html`<td>` : html`<td class="actual"><ins>${actual}</ins>`;
  return html`<tr>${left}${right}</tr>`;
}

export function sideBySide(
  trace: Sides<string[]>,
  names: Sides<string>,
  takesSides: boolean,
): Markup {
  const [left, right] = [byStep(trace.expected), byStep(trace.actual)];
  const steps = [...new Set([...left.keys(), ...right.keys()])].map((step) => {
    const rows = align({ expected: left.get(step) ?? [], actual: right.get(step) ?? [] });
    return html`<tbody><tr><th colspan="2" scope="rowgroup">${step}</tr>${paired(rows).map(rowOf)}</tbody>`;
  });
  return html`<table class="sides${!takesSides && ' neutral'}"><thead><tr><th>${names.expected}<th>${names.actual}</tr></thead>${steps}</table>`;
}
