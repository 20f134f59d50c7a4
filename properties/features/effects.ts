/** `useEffect` and `useLayoutEffect`. */

import { anyOf, slot, weighted } from '../generate/choices.ts';
import { bounded, label, statement, value } from '../generate/code.ts';
import type { Terms } from '../generate/grammar.ts';
import { markedIfOn } from '../generate/guards.ts';
import { chance, lines, odds, some } from '../generate/lists.ts';
import { hook } from '../generate/locals.ts';
import type { Probe } from '../probe/probe.ts';
import { functionOf, hooked, render, STATE, withEitherSetter } from '../probe/write.ts';
import { actions, dependencies, ownNumber, rareThrows } from './common.ts';
import { componentsWith } from './components.ts';
import { type Family, produce, setUp } from './family.ts';
import { refReadings } from './modern-refs.ts';

export const features = {
  effects: {
    about: 'useEffect, its dependencies and cleanups',
    parent: 'hooks',
    needs: ['useEffect'],
  },
  'layout-effects': { about: 'useLayoutEffect', parent: 'effects', needs: ['useLayoutEffect'] },
  'insertion-effects': {
    about: 'useInsertionEffect',
    parent: 'effects',
    needs: ['useInsertionEffect'],
  },
  'effect-updates': {
    about: 'updates from effects and cleanups',
    parent: 'effects',
    showsTiming: true,
  },
} satisfies Family['features'];

function usualBody(what: string): Terms {
  const seen = [value`n: ${ownNumber}`, value`text: container.textContent`, refReadings];
  const note = statement`log('${what}', ${label('f')}, { ${some('commas', ...seen)} });`;
  // A root of its own, so that no effect replaces the root that it lives in.
  const otherRoot = statement`ReactDOM.render(${slot('element')}, (kept[${label('root')}] ??= addContainer()));`;
  const updates = bounded(anyOf(actions(), actions(), markedIfOn('roots', otherRoot)));
  const often = odds('effect-updates', 50, 25);
  return lines(note, chance('lines', often, markedIfOn('effect-updates', updates)), rareThrows);
}

/** It may neither update nor read refs, and nobody promises whether the DOM has changed yet. */
const insertionBody = (what: string): Terms =>
  lines(statement`log('${what}', ${label('f')}, { n: ${ownNumber} });`, rareThrows);

function effect(name: string, prefix: string, body = usualBody): Terms {
  const cleanup = statement`return () => { ${body(`${prefix}cleanup`)} };`;
  // An effect that returns no cleanup this time must not be left with the last one.
  const sometimes = statement`if (${slot('condition')}) { ${cleanup} }`;
  const whole = lines(
    body(`${prefix}effect`),
    weighted([3, cleanup], [1, sometimes], [1, lines()]),
  );
  const on = anyOf(ownNumber, ownNumber, slot('dependency'));
  return hook([], value`React.${name}(() => { ${whole} }${dependencies(on)});`);
}

export const productions: Family['productions'] = [
  setUp('subject', 'effects', 1, componentsWith('effects')),
  produce('member', 'effects', 5, effect('useEffect', '')),
  produce('member', 'layout-effects', 5, effect('useLayoutEffect', 'layout ')),
  produce(
    'member',
    'insertion-effects',
    3,
    effect('useInsertionEffect', 'insertion ', insertionBody),
  ),
];

const effectProbe = (hook: string): Probe => ({
  program: [
    functionOf('A', '<div />', `React.${hook}(() => { note('a'); }, []);`),
    render('<A />'),
  ],
  ends: 'a',
});

export const probes: Family['probes'] = {
  effects: effectProbe('useEffect'),
  'layout-effects': effectProbe('useLayoutEffect'),
  'insertion-effects': effectProbe('useInsertionEffect'),
  'effect-updates': withEitherSetter((to) =>
    hooked('1', [STATE, `React.useEffect(() => { setN(${to}1); }, []);`]),
  ),
};

export const logs: Family['logs'] = {
  cleanup: { runs: "an effect's cleanup" },
  effect: { runs: 'an effect' },
  'insertion cleanup': { runs: "an insertion effect's cleanup" },
  'insertion effect': { runs: 'an insertion effect' },
  'layout cleanup': { runs: "a layout effect's cleanup" },
  'layout effect': { runs: 'a layout effect' },
};
