/** `useEffect` and `useLayoutEffect`. */
import {
  all,
  anyOf,
  bounded,
  chance,
  label,
  some,
  statement,
  type Terms,
  tagged,
  value,
} from '../generate/arbitraries.ts';
import { type Grammar, type Production, produce, serve } from '../generate/grammar.ts';
import { hook } from '../generate/locals.ts';
import { actions, dependencies, mishaps, ownNumber } from './common.ts';
import { kin } from './components.ts';
import { refReadings } from './modern-refs.ts';

function body(grammar: Grammar, what: string): Terms {
  const fields = some(
    'commas',
    value`n: ${ownNumber(grammar)}`,
    value`text: container.textContent`,
    refReadings(grammar),
  );
  // A root of its own, so that no effect replaces the root that it lives in.
  const otherRoot =
    grammar.has('roots') &&
    tagged(
      'roots',
      statement`ReactDOM.render(${grammar.of('element')}, (kept[${label('root')}] ??= addContainer()));`,
    );
  const updates =
    grammar.has('effect-updates') &&
    tagged('effect-updates', bounded(anyOf(actions(grammar), actions(grammar), otherRoot)));
  return all(
    'lines',
    statement`log('${what}', ${label('f')}, { ${fields} });`,
    chance('lines', grammar.isAbout('effect-updates') ? 50 : 25, updates),
    mishaps(grammar),
  );
}

function effect(grammar: Grammar, name: string, prefix: string): Terms {
  const cleanup = statement`return () => { ${body(grammar, `${prefix}cleanup`)} };`;
  // An effect that returns no cleanup this time must not be left with the last one.
  const sometimes = statement`if (${grammar.maybe('condition') as Terms}) { ${cleanup} }`;
  const lines = all(
    'lines',
    body(grammar, `${prefix}effect`),
    anyOf(cleanup, cleanup, cleanup, sometimes, all('lines')),
  );
  const on = anyOf(ownNumber(grammar), ownNumber(grammar), grammar.maybe('dependency') ?? false);
  return hook([], value`React.${name}(() => { ${lines} }${dependencies(on)});`);
}

export const EFFECTS: Production[] = [
  serve('subject', 'effects', 1, (g) => kin(g, 'effects')),
  produce('member', 'effects', 5, (g) => g.isFunction && effect(g, 'useEffect', '')),
  produce(
    'member',
    'layout-effects',
    5,
    (g) => g.isFunction && effect(g, 'useLayoutEffect', 'layout '),
  ),
];
