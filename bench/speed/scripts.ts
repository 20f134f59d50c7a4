import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** The JSON that a script of this folder prints, in a process of its own with these flags. */
export function outputOf<Value>(script: string, flags: string[], args: string[] = []): Value {
  const file = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [...flags, file, ...args], { encoding: 'utf8' }),
  );
}
