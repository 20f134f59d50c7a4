/** The built-in Reacts, which vote on each finding. A check that finds nothing never opens them. */
import { REACTS, readPrebuilt } from '../impl/loader/built-in.ts';
import { loadPageScript } from '../oracle/page-script.ts';
import { ProbedSide } from './side.ts';

const opened = new Map<string, ProbedSide>();
let pageScript: string | undefined;

export async function openReact(name: string): Promise<ProbedSide> {
  if (!opened.has(name)) {
    pageScript ??= await loadPageScript();
    // Only a worker gets here, and jsdom takes longer to load than all the rest of a command.
    const { Sandbox } = await import('../oracle/sandbox.ts');
    const sandbox = new Sandbox(readPrebuilt(name), pageScript);
    opened.set(name, new ProbedSide(sandbox.bundle, sandbox, await sandbox.inspect()));
  }
  return opened.get(name) as ProbedSide;
}

export async function openReacts(): Promise<ProbedSide[]> {
  for (const name of REACTS) await openReact(name);
  return REACTS.map((name) => opened.get(name) as ProbedSide);
}
