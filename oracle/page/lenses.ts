/**
 * A lens changes what a program does, alike on both sides, for an experiment. Each but the
 * magnifier takes one thing out of it: if a difference then goes away, it came from that thing.
 */
import { solidUpdates, steadyTops } from './lenses/components.ts';
import { idleHandlers } from './lenses/idle-handlers.ts';
import { explicitKeys, uniqueKeys } from './lenses/keys.ts';
import { magnifier } from './lenses/magnifier.ts';
import { nativeListeners } from './lenses/native-listeners.ts';
import { laterRoots, laterUpdates } from './lenses/postpone.ts';
import type { Tools } from './lenses/tools.ts';
import { evaluate, type ModuleBody } from './library.ts';
import type { Recorder } from './recorder.ts';

const LENSES = {
  magnifier,
  uniqueKeys,
  explicitKeys,
  nativeListeners,
  idleHandlers,
  laterRoots,
  laterUpdates,
  solidUpdates,
  steadyTops,
};

export type Lens = keyof typeof LENSES;

export function through(lens: Lens, program: ModuleBody, recorder: Recorder): ModuleBody {
  const seen: ModuleBody = (module) => {
    const main = evaluate(program).default as (tools: Tools) => unknown;
    module.exports.default = (tools: Tools) => main(LENSES[lens](tools, recorder));
  };
  // Instances are named by what the program's text defines.
  return Object.assign(seen, { toString: () => String(program) });
}
