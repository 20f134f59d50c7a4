/** The package's main export. */
import type { Report } from './files/report.ts';
import type { CheckOptions } from './options.ts';
import { callOutside, isUnderDom } from './outside/connection.ts';
import type { ReplayOptions, ReplayResult } from './replay.ts';

export type { Adapter } from '../impl/loader/adapter.ts';
export type { Finding, PropertyResult } from './files/report.ts';
export type { CheckOptions, ReplayOptions, ReplayResult, Report };

/**
 * Checks an implementation (a built-in name, a path or a package) against the oracle. Findings do
 * not reject the promise: only wrong options or inputs do, with an `InputError`.
 */
export async function check(impl?: string, options: CheckOptions = {}): Promise<Report> {
  if (isUnderDom()) return callOutside('check', impl, options);
  return (await import('./check/check.ts')).check(impl, options);
}

/** A case that differs does not reject the promise: only one that cannot be loaded does. */
export async function replay(file: string, options: ReplayOptions = {}): Promise<ReplayResult> {
  if (isUnderDom()) return callOutside('replay', file, options);
  return (await import('./replay.ts')).replay(file, options);
}
