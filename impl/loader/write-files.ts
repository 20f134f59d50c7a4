/** Replaces files whole or not at all. */
import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

/** Each text is written beside its file first. No file is replaced until all are safely on the disk. */
export function writeFiles(texts: [file: string, text: string][]): void {
  const staged: [copy: string, file: string][] = [];
  try {
    for (const [path, text] of texts) {
      mkdirSync(dirname(path), { recursive: true });
      // A link stays a link, and a file keeps its permissions.
      const file = existsSync(path) ? realpathSync(path) : path;
      const copy = `${file}.${randomBytes(5).toString('hex')}`;
      staged.push([copy, file]);
      writeFileSync(copy, text, { flag: 'wx', flush: true });
      if (existsSync(file)) chmodSync(copy, statSync(file).mode);
    }
    for (const [copy, file] of staged) renameSync(copy, file);
  } finally {
    for (const [copy] of staged) rmSync(copy, { force: true });
  }
}
