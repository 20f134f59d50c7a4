/** A trace as lines for people, showing no more than a given difference calls for. */
import { clip, type Description, isRunaway } from './difference.ts';
import { outline } from './markup.ts';
import {
  type CallEvent,
  type DomEvent,
  type ElementSnapshot,
  failureOf,
  type Trace,
  type TraceEvent,
} from './trace.ts';

type Shown = Description & { step: number };

const MAX_LINES_PER_STEP = 200;
const MAX_LINE_LENGTH = 2000;

/** The steps up to that of the difference. */
export function traceLines({ events }: Trace, difference: Shown): string[] {
  const lines: string[] = [];
  for (let step = 0; step <= difference.step; step++) {
    const body = events
      .filter((event) => event.step === step)
      .flatMap((event) => eventLines(event, difference));
    const kept = isRunaway(difference) ? 20 : MAX_LINES_PER_STEP;
    if (body.length > MAX_LINES_PER_STEP) body.splice(kept, body.length - kept - 1, '…');
    if (step > 0 || body.length > 0) lines.push(step > 0 ? `step ${step}` : 'before the steps');
    for (const line of body) lines.push(`  ${clip(line, MAX_LINE_LENGTH)}`);
  }
  return lines;
}

/** For a case that needs no oracle: its paints, and beside them the same with what the case asks for instead. */
export function timelineLines(
  trace: Trace,
  difference: Shown,
): Record<'expected' | 'actual', string[]> {
  const { subject, expected, actual } = difference;
  const events = trace.events.filter(({ kind }) => kind === 'paint');
  const lines = traceLines({ ...trace, events }, difference);
  const paint = lines.lastIndexOf(`  paints ${actual}`);
  if (paint >= 0 && subject !== 'screen')
    return { expected: lines.toSpliced(paint, 1), actual: lines };
  const ending = (verb: string, text?: string): string =>
    `  ${verb} with  ${subject === 'screen' ? '' : `${subject}: `}${text || 'nothing'}`;
  if (expected !== undefined)
    return {
      expected: [...lines, ending('should end', expected)],
      actual: [...lines, ending('ends', actual)],
    };
  const failure = failureOf(trace);
  return {
    expected: lines,
    actual: [
      ...lines,
      `  ${failure ? eventLines(failure, difference)[0] : `${subject}: ${difference.how}`}`,
    ],
  };
}

/** The DOM after the step of the difference, if that was recorded. */
export function domLines({ events }: Trace, difference: Shown): string[] {
  const event = events.find(({ kind, step }) => kind === 'dom' && step === difference.step);
  return event ? eventLines(event, difference) : [];
}

function eventLines(event: TraceEvent, difference: Shown): string[] {
  const isAtStep = event.step === difference.step;
  switch (event.kind) {
    case 'dom':
      return rootLines(event, isAtStep ? difference.aspect : 'dom');
    case 'instances':
      return isAtStep && difference.how === 'instances' ? [`new instances: ${event.names}`] : [];
    case 'paint':
      return [`paints ${event.screen || 'nothing'}`];
    case 'breach':
      return event.law === difference.subject && event.how === difference.how
        ? [`breaks the law of ${event.law}: ${event.sentence || 'nothing'}`]
        : [];
    case 'failure':
      if (event.cause === 'runaway') return [`never finishes: ${event.message}`];
      // The wording of errors is not compared, so it is shown only when the throw is the point.
      if (difference.aspect !== 'failure') return ['throws'];
      return [
        `throws ${clip(event.message.split(/[;\n]/)[0] ?? '')}`,
        ...rootLines({ roots: event.roots ?? [] }, 'dom'),
      ];
    default:
      return [callLine(event, isAtStep ? difference.name : undefined)];
  }
}

function callLine({ kind, label, subject, fields }: CallEvent, field: string | undefined): string {
  const shown = Object.entries(fields).filter(([name]) => kind === 'log' || name === field);
  const values = shown.map(([name, value]) => (name === 'value' ? value : `${name}: ${value}`));
  return [kind === 'log' ? `log ${label}` : label, subject, values.join(', ')]
    .filter(Boolean)
    .join('  ');
}

function rootLines({ roots }: Pick<DomEvent, 'roots'>, aspect: Shown['aspect']): string[] {
  return roots.flatMap((nodes, index) => {
    const lines = nodes.length > 0 ? outline(nodes, (node) => remark(node, aspect)) : ['(empty)'];
    return index === 0 ? lines : [`container ${index + 1}:`, ...lines.map((line) => `  ${line}`)];
  });
}

function remark({ live = {}, was, moved }: ElementSnapshot, aspect: Shown['aspect']): string {
  if (aspect === 'moves') return moved ? 'moved' : '';
  if (aspect === 'identity') return was ? `node ${was} from before` : 'new';
  if (aspect !== 'live') return '';
  const entries = Object.entries(live);
  return entries.map(([name, value]) => (value === 'true' ? name : `${name} ${value}`)).join(', ');
}
