/** Progress goes to stderr: a line that rewrites itself on a terminal, and plain lines elsewhere. */
import type { Progress } from '../api/options.ts';
import { printable } from '../reports/terminal.ts';
import { counted } from '../reports/words.ts';

const CLEAR_LINE = '\r\u001b[K';

export const isInteractive = (stream: NodeJS.WriteStream): boolean =>
  !!stream.isTTY && !process.env.CI && process.env.TERM !== 'dumb';

export class ProgressLine {
  private readonly isLive = isInteractive(process.stderr);
  private hasBegun = false;
  private findings = 0;

  update({ impl, oracle, previous, seed, scenarios, found }: Progress): void {
    if (!this.hasBegun) this.say(`Checking ${impl} against ${previous ?? oracle}, seed ${seed}`);
    this.hasBegun = true;
    if (found) {
      this.findings++;
      this.say(`  found: ${found}`);
    }
    if (this.isLive)
      process.stderr.write(
        `${CLEAR_LINE}  ${counted(scenarios, 'scenario')}, ${this.findings} found`,
      );
  }

  end(): void {
    if (this.hasBegun) this.say('');
  }

  private say(line: string): void {
    process.stderr.write(`${this.isLive ? CLEAR_LINE : ''}${printable(line)}\n`);
  }
}
