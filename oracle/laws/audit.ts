/** Holds one run to the laws: notes what the program does, and judges each settled step. */
import { clearContainer, type Library } from '../page/library.ts';
import type { Recorder } from '../page/recorder.ts';
import type { Accuse } from './laws.ts';
import { type Call, Ledger } from './ledger.ts';
import { checkContext } from './rules/context.ts';
import { checkKeys } from './rules/keys.ts';
import { checkEffects, checkInstances, checkRefs } from './rules/lifetimes.ts';
import { escapingFault, markupFault } from './rules/markup.ts';
import { type Doubt, freshElement, Screen } from './rules/screen.ts';
import { checkCallbacks, checkUpdates } from './rules/updates.ts';
import { type Gap, nameOf, type Page, type Tree, type TreeNode, unfold } from './tree.ts';
import { wrapLibrary } from './wrappers/library.ts';

type Task = Generator<void, void>;

/** Runs an action, and then whatever it has scheduled. */
type Perform = (action: () => unknown) => Task;

export class Audit {
  /** To give to the program. */
  readonly library: Library;
  private readonly real: Library;
  private readonly recorder: Recorder;
  private readonly ledger: Ledger;
  private screen: Screen;
  private readonly broken = new Set<string>();
  /** Those of this step. */
  private readonly pages: Page[] = [];
  private before?: Tree;
  private wasWaiting = false;
  private isSettled = false;

  constructor(library: Library, recorder: Recorder) {
    this.real = library;
    this.recorder = recorder;
    this.ledger = new Ledger(this.accuse);
    this.screen = new Screen(this.ledger);
    this.library = wrapLibrary(library, this.ledger, this.pages);
  }

  /** A breach may well cause others of its kind, so those do not count until nothing is mounted. */
  private readonly accuse: Accuse = (law, how, sentence) => {
    const breach = `${law} ${how}`;
    if (this.broken.has(breach)) return;
    this.broken.add(breach);
    const { recorder, isSettled } = this;
    recorder.add({ kind: 'breach', step: recorder.step, law, how, sentence, isSettled });
  };

  *judgeStep(perform: Perform): Task {
    const { ledger, before } = this;
    this.isSettled = true;
    const isWaiting = ledger.promises.size > 0;
    const found = ledger.isDisturbed || isWaiting ? undefined : unfold(ledger);
    const tree = found && 'roots' in found ? found : undefined;
    if (found && 'why' in found) this.judgeGap(found);
    if (!ledger.isDisturbed && !isWaiting) {
      checkUpdates(tree, ledger);
      checkCallbacks(ledger);
    }
    const pages = this.pages.splice(0);
    if (tree && pages.every(({ content }) => content)) {
      for (const page of pages) yield* this.judgePage(page as Required<Page>, perform);
      const doubts = this.screen.survey(tree);
      if (before) checkKeys(before, tree, ledger);
      for (const check of [checkInstances, checkEffects, checkRefs, checkContext])
        check(tree, ledger);
      for (const doubt of doubts) yield* this.mountAfresh(doubt, perform);
      this.recorder.trace.judged.push(this.recorder.step);
      if (tree.roots.size === 0 && ledger.roots.size > 0) this.clearSlate();
    }
    this.before = tree;
    this.wasWaiting = isWaiting;
    this.isSettled = false;
    ledger.nextStep();
  }

  private clearSlate(): void {
    this.broken.clear();
    this.screen = new Screen(this.ledger);
    this.ledger.clear();
  }

  private judgeGap(gap: Gap): void {
    if (gap.why === 'suspended')
      this.accuse('fallbacks', 'stays', `${nameOf(gap.source)} is not rendered once it is ready`);
    if (gap.why === 'unrendered')
      this.accuse('screen', 'unrendered', `${nameOf(gap.source)} is not rendered with its props`);
  }

  private *mountAfresh(doubt: Doubt, perform: Perform): Task {
    // Once the screen is wrong it tends to stay so, and there is no more to learn.
    if (this.broken.has('screen nodes')) return;
    const difference = yield* this.withFreshMount(doubt.content, perform, (fresh) =>
      this.screen.compare(doubt, fresh),
    );
    if (difference) this.accuseScreen(doubt, difference.way, difference.sentence);
  }

  /** Markup that values have broken into is wrong as well, but that is no news. */
  private *judgePage({ markup, render, content }: Required<Page>, perform: Perform): Task {
    const leak = quietly(() => escapingFault(content, render, this.real));
    if (leak) return this.accuse('escaping', 'values', `with its values escaped, ${leak}`);
    const fault = yield* this.withFreshMount(content, perform, (fresh) =>
      markupFault(markup, fresh),
    );
    if (fault) this.accuse('markup', 'parsed', `going by a client mount, ${fault}`);
  }

  private *withFreshMount<Result>(
    content: TreeNode[],
    perform: Perform,
    inspect: (fresh: Element) => Result,
  ): Generator<void, Result | undefined> {
    const { real } = this;
    const stage = document.createElement('div');
    const mount = (): true => {
      (real.render as Call)(freshElement(content, real), stage);
      return true;
    };
    yield* perform(() => quietly(mount) ?? stage.replaceChildren());
    const result = stage.firstElementChild ? inspect(stage.firstElementChild) : undefined;
    yield* perform(() => quietly(() => clearContainer(real, stage)));
    return result;
  }

  private accuseScreen({ container, content }: Doubt, way: string, sentence: string): void {
    if (content.length === 0 && !this.ledger.roots.has(container))
      this.accuse('portals', 'stays', `the portal has left, so ${sentence}`);
    else if (this.wasWaiting && way === 'nodes')
      this.accuse('fallbacks', 'stays', `nothing is pending, so ${sentence}`);
    else this.accuse('screen', way, `going by a fresh mount, ${sentence}`);
  }
}

/** A tree that the library cannot render at all is for the oracle to judge. */
function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
