/** `check --watch`: its screen and its keys. */
import { emitKeypressEvents, type Key } from 'node:readline';
import { readRequest } from '../api/check/check.ts';
import type { CheckOptions } from '../api/options.ts';
import { Watch, type WatchState } from '../api/watch/watch.ts';
import type { Terminal } from '../reports/terminal.ts';
import { watchStatus } from '../reports/words.ts';
import { CLEAR_LINE, isInteractive } from './progress.ts';

const CLEAR_SCREEN = '\u001b[H\u001b[2J\u001b[3J';

const HELP = `press a to show all findings, or only the next
press r or enter to check again
press q to quit`;

/** The page is drawn only when it changes, so that it can be scrolled. Below it is one live line. */
class Screen {
  showsAll = false;
  showsHelp = false;
  private readonly isLive = isInteractive(process.stdout);
  private readonly terminal: Terminal;
  private page = '';
  private wasBusy = false;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
  }

  draw(state: WatchState): void {
    const { stdout } = process;
    const blocks = [this.terminal.watch(state, this.showsAll), this.showsHelp && HELP];
    const page = blocks.map((block) => (block ? `${block}\n\n` : '')).join('');
    const status = watchStatus(state);
    if (page !== this.page) stdout.write(this.isLive ? CLEAR_SCREEN + page : page);
    // A line that wrapped could not be rewritten.
    if (this.isLive)
      stdout.write(
        CLEAR_LINE + `${status} Press h for help, q to quit.`.slice(0, stdout.columns - 1),
      );
    else if (state.isBusy !== this.wasBusy) stdout.write(`${status}\n\n`);
    [this.page, this.wasBusy] = [page, state.isBusy];
  }
}

/** Returns what was known when it ended. */
export async function watchInTerminal(
  impl: string | undefined,
  options: CheckOptions & { signal: AbortSignal },
  terminal: Terminal,
): Promise<WatchState> {
  const { stdin, stdout } = process;
  const screen = new Screen(terminal);
  const watch: Watch = new Watch(await readRequest(impl, options), () => screen.draw(watch.state));
  options.signal.addEventListener('abort', () => watch.stop());
  const onKey = (_: string, { name, ctrl }: Key): void => {
    if (name === 'q' || (ctrl && name === 'c')) watch.stop();
    else if (ctrl && name === 'z' && process.platform !== 'win32') suspend();
    else if (name === 'r' || name === 'return') watch.restart();
    else if (name === 'a') screen.showsAll = !screen.showsAll;
    screen.showsHelp = name === 'h' && !screen.showsHelp;
    screen.draw(watch.state);
  };
  if (stdin.isTTY) emitKeypressEvents(stdin.setRawMode(true).on('keypress', onKey));
  screen.draw(watch.state);
  try {
    if (!options.signal.aborted) await watch.run();
    return watch.state;
  } finally {
    if (stdin.isTTY) stdin.setRawMode(false).pause();
    stdout.write('\n');
  }
}

/** Raw mode keeps Ctrl-Z from the terminal. The whole group stops, npx and the workers with it. */
function suspend(): void {
  process.stdin.setRawMode(false);
  process.once('SIGCONT', () => process.stdin.setRawMode(true));
  process.kill(0, 'SIGTSTP');
}
