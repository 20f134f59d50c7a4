/** The laws of a timeline: what a case says of its own steps, held against every paint. It needs no oracle. */
import type { Law } from '../laws/laws.ts';
import { PromiseJudge } from './promises.ts';
import type { Recorder } from './recorder.ts';
import type { Expectations, StepOptions } from './step-options.ts';

const LIFETIMES = [
  { list: 'effects', law: 'effects', begin: 'effect', end: 'cleanup' },
  { list: 'mounted', law: 'unmount', begin: 'mount', end: 'unmount' },
  { list: 'refs', law: 'refs', begin: 'attach', end: 'detach' },
] as const;

const NAMED_VALUE = /<var>([^<=]+)=([^<]*)<\/var>/g;
const FALLBACK = /(?<=<s>)[^<]+/g;
const INVISIBLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*(hidden|collapse))/i;
const DISPLAY = /(^|;)\s*display\s*:\s*\w/i;
const HTML = 'http://www.w3.org/1999/xhtml';

interface Paint {
  screen: string;
  values: Map<string, string>;
}

export class Timeline {
  readonly promises = new PromiseJudge((law, how, name) =>
    this.accuse(law, how, this.paints.at(-1)?.screen ?? '', name),
  );
  private readonly recorder: Recorder;
  private readonly container: Element;
  private readonly live = {
    effects: [] as string[],
    mounted: [] as string[],
    refs: [] as string[],
  };
  /** Those that a step will ask about. */
  private readonly watched: (typeof LIFETIMES)[number][];
  /** The elements of the markup that the case started with. */
  private readonly served: Element[];
  /** The last rest's, and all since. */
  private paints: Paint[] = [{ screen: '', values: new Map() }];
  /** The step in which each law was last broken. */
  private readonly lastBroken = new Map<Law, number>();

  constructor(recorder: Recorder, container: Element, steps: StepOptions[]) {
    this.recorder = recorder;
    this.container = container;
    this.served = container.firstChild ? [...container.querySelectorAll('*')] : [];
    this.watched = LIFETIMES.filter(({ list }) => steps.some((step) => step[list]));
    recorder.trace.hasExpectations = true;
  }

  get hasBreach(): boolean {
    return this.lastBroken.size > 0;
  }

  /** A law counts once in a step. Work that never rests ends the run at once. */
  accuse(law: Law, how: string, actual: string, expected?: string): void {
    const { recorder } = this;
    if (this.lastBroken.get(law) === recorder.step) return;
    this.lastBroken.set(law, recorder.step);
    recorder.add({
      kind: 'breach',
      step: recorder.step,
      law,
      how,
      sentence: actual,
      expected,
      isSettled: true,
    });
    if (law === 'rest') recorder.stop();
  }

  noteLog([label, name]: unknown[]): void {
    this.promises.noteLog(label, name);
    for (const { list, law, begin, end } of this.watched) {
      const live = this.live[list];
      if (label === begin) live.push(String(name));
      if (label !== end) continue;
      if (live.includes(String(name))) live.splice(live.indexOf(String(name)), 1);
      else this.accuse(law, 'ended twice', String(name));
    }
  }

  /** The visible markup of the page, and of the case's own container. */
  private look(): { screen: string; own: string } {
    let [screen, own] = ['', ''];
    for (let root = document.body.firstElementChild; root; root = root.nextElementSibling) {
      const markup = visibleIn(root);
      if (root === this.container) own = markup;
      screen +=
        markup && root !== this.container
          ? `<${root.localName}>${markup}</${root.localName}>`
          : markup;
    }
    return { screen, own };
  }

  hasUnpaintedChange(): boolean {
    return this.look().screen !== this.paints.at(-1)?.screen;
  }

  paint(): void {
    const { screen, own } = this.look();
    const before = this.paints.at(-1) as Paint;
    const values = screen === before.screen ? before.values : this.recordPaint(screen, own);
    this.promises.judgePaint(values, before.values);
  }

  private recordPaint(screen: string, own: string): Paint['values'] {
    const values = new Map<string, string>();
    this.paints.push({ screen, values });
    this.recorder.add({ kind: 'paint', step: this.recorder.step, screen });
    // Another root commits by itself, and Suspense need not hide a portal.
    for (const [, name = '', value = ''] of own.matchAll(NAMED_VALUE)) {
      if ((values.get(name) ?? value) !== value) this.accuse('tearing', 'values', screen, name);
      values.set(name, value);
    }
    return values;
  }

  judge(expectations: Expectations): void {
    const { shows, grows = [], never = [] } = expectations;
    // A step that was cut short may still be waiting for its frame.
    if (shows !== undefined) this.paint();
    const last = this.paints.at(-1) as Paint;
    if (shows !== undefined && shows !== last.screen)
      this.accuse('screen', howScreensDiffer(shows, last.screen), last.screen, shows);
    for (const { list, law } of this.watched) {
      const [wanted, live] = [expectations[list]?.toSorted(), this.live[list].toSorted()];
      if (!wanted || `${wanted}` === `${live}`) continue;
      const how =
        live.length === wanted.length
          ? 'outdated'
          : live.length > wanted.length
            ? 'left over'
            : 'missing';
      this.accuse(law, how, live.join(', '), wanted.join(', '));
    }
    const lost = expectations.keepsNodes && this.served.find(({ isConnected }) => !isConnected);
    if (lost) this.accuse('hydration', 'replaced', last.screen, lost.localName);
    this.judgeFallbacks(never);
    this.judgeGrowth(grows, last);
    if (shows === undefined) return;
    this.recorder.trace.judged.push(this.recorder.step);
    this.paints = [last];
    this.promises.noteRest();
  }

  private judgeFallbacks(never: string[]): void {
    let before: string[] = [];
    for (const { screen } of never.length > 0 ? this.paints : []) {
      const shown: string[] = screen.match(FALLBACK) ?? [];
      // What comes out from behind another fallback was not on screen, and so is not replaced.
      const mayBeRevealed = before.some((text) => !shown.includes(text));
      const added = never.find((text) => shown.includes(text) && !before.includes(text));
      if (added && !mayBeRevealed) this.accuse('transitions', 'fallback', screen, added);
      before = shown;
    }
  }

  private judgeGrowth(names: string[], last: Paint): void {
    const [first] = this.paints as [Paint];
    const known = names.filter((name) => first.values.has(name) && last.values.has(name));
    const shown = new Map(first.values);
    for (const { screen, values } of this.paints) {
      const applied = new Map<string, boolean>();
      for (const name of known.filter((each) => values.has(each))) {
        const [before, now, final] = [shown, values, last.values].map((each) => each.get(name)) as [
          string,
          string,
          string,
        ];
        if (!isSubsequence(now, final)) this.accuse('order', 'reordered', screen, name);
        if (!isSubsequence(before, now)) this.accuse('order', 'withdrawn', screen, name);
        shown.set(name, now);
        const start = first.values.get(name)?.length;
        for (const letter of final.slice(start)) {
          const isApplied = now.includes(letter, start);
          if (applied.get(letter) === !isApplied) this.accuse('atomic', 'split', screen, letter);
          applied.set(letter, isApplied);
        }
      }
    }
  }
}

function visibleIn(parent: Node): string {
  let markup = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const type = node.nodeType;
    if (type === 3) markup += (node as Text).data;
    if (type !== 1 || isHidden(node as Element)) continue;
    const tag = (node as Element).localName;
    markup += `<${tag}>${visibleIn(node)}</${tag}>`;
  }
  return markup;
}

/** An inline `display` wins over the `hidden` attribute, which means nothing outside HTML. */
function isHidden(element: Element): boolean {
  const style = element.getAttribute('style') ?? '';
  if (INVISIBLE.test(style)) return true;
  return element.hasAttribute('hidden') && element.namespaceURI === HTML && !DISPLAY.test(style);
}

/** A fallback is in `<s>`. */
function howScreensDiffer(expected: string, actual: string): string {
  if (actual.includes('<s>') && !expected.includes('<s>')) return 'stuck';
  if (`${[...expected].sort()}` === `${[...actual].sort()}`) return 'misplaced';
  const [wanted, found] = [expected, actual].map((each) => each.split(/(?=<)|(?<=>)/)) as [
    string[],
    string[],
  ];
  const tagsOf = (parts: string[]): string => `${parts.filter((part) => part.startsWith('<'))}`;
  // All that follows an outdated value, such as `page=a`, may be its consequence.
  const first = wanted.findIndex((part, index) => part !== found[index]);
  const [name, other] = [wanted, found].map((parts) => /^[^<=]+=/.exec(parts[first] ?? '')?.[0]);
  return (name && name === other) || tagsOf(wanted) === tagsOf(found) ? 'stale' : 'content';
}

function isSubsequence(part: string, whole: string): boolean {
  let matched = 0;
  for (const letter of whole) if (letter === part[matched]) matched++;
  return matched === part.length;
}
