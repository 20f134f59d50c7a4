import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from '../api/check.ts';
import type { Report } from '../api/files/report.ts';
import type { CheckOptions } from '../api/options.ts';

/** A check that finds no earlier cases, and leaves none. */
export async function checkAfresh(impl: string, options: CheckOptions): Promise<Report> {
  const out = mkdtempSync(join(tmpdir(), 'reconform-bench-'));
  try {
    return await check(impl, { ...options, out });
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
