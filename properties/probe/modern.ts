/** Probes for what React 16 added. */
import type { Probes } from './probe.ts';

export const MODERN: Probes = {};
