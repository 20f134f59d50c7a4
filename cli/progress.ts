/** Progress goes to stderr. On a terminal it is one line that rewrites itself; a log gets only the first finding. */
import type { Progress } from '../api/options.ts';
import { printable } from '../reports/terminal.ts';
import { counted, oracleAdvice } from '../reports/words.ts';

export const CLEAR_LINE = '\r\u001b[K';

export const isInteractive = (stream: NodeJS.WriteStream): boolean =>
  !!stream.isTTY && !process.env.CI && process.env.TERM !== 'dumb';

export class ProgressLine {
  private readonly isLive = isInteractive(process.stderr);
  private hasBegun = false;
  private findings = 0;

  update(progress: Progress): void {
    const { impl, oracle, previous, betterOracle, seed, scenarios, found } = progress;
    if (!this.hasBegun) this.say(`Checking ${impl} against ${previous ?? oracle}, seed ${seed}`);
    if (betterOracle) this.say(oracleAdvice(progress));
    this.hasBegun = true;
    if (found && ++this.findings === 1 && !this.isLive) this.say(`  first found: ${found}`);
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
