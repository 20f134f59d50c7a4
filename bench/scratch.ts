import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from '../api/check/check.ts';
import { textOfBuild } from '../api/files/build.ts';
import { writeText } from '../api/files/output.ts';
import type { Report } from '../api/files/report.ts';
import type { CheckOptions } from '../api/options.ts';
import type { Bundle } from '../impl/loader/bundle.ts';

/** A check that finds no earlier cases, and leaves none. */
export async function checkAfresh(impl: string, options: CheckOptions): Promise<Report> {
  const out = mkdtempSync(join(tmpdir(), 'reconform-bench-'));
  try {
    return await check(impl, { ...options, out });
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

export const writeBuild = (file: string, build: Bundle): void =>
  writeText(file, textOfBuild(build));
