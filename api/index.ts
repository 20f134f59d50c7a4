/** The package's main export. */
export type { Adapter } from '../impl/loader/adapter.ts';
export { check } from './check.ts';
export type { Finding, PropertyResult, Report } from './files/report.ts';
export type { CheckOptions } from './options.ts';
export { type ReplayOptions, type ReplayResult, replay } from './replay.ts';
