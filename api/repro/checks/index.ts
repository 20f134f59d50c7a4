/** Which checks may show which difference. */
import type { Code } from '../../../reports/repro/syntax.ts';
import type { Evidence } from '../../../search/finding.ts';
import { callChecks, instanceChecks, valueChecks } from './calls.ts';
import type { Check, Checks } from './check.ts';
import { missingThrowChecks, restChecks, throwChecks } from './failures.ts';
import * as laws from './laws.ts';
import * as page from './page.ts';
import { otherPaintChecks, WORLD_CHECKS } from './worlds.ts';

/** By law, or else by aspect, each with or without the way in which it differs. */
const CHECKS: Record<string, Checks[]> = {
  'failure throws': [throwChecks],
  'failure does not throw': [missingThrowChecks],
  'failure never finishes': [throwChecks, restChecks],
  dom: [page.pageChecks],
  attribute: [page.attributeChecks],
  live: [page.liveChecks],
  identity: [page.identityChecks],
  'identity instances': [instanceChecks],
  moves: [page.moveChecks],
  calls: [callChecks],
  values: [valueChecks],
  convention: [valueChecks],
  paints: [otherPaintChecks],

  screen: [page.pageChecks],
  'screen attributes': [page.attributeChecks],
  'screen unrendered': [page.nodeChecks, laws.propChecks],
  portals: [page.nodeChecks],
  fallbacks: [page.pageChecks],
  keys: [page.identityChecks, laws.mountChecks],
  unmount: [laws.unmountChecks],
  refs: [laws.refChecks],
  updates: [laws.updateChecks, page.nodeChecks],
  callbacks: [laws.callbackChecks],
  context: [laws.contextChecks, page.nodeChecks],
  effects: [laws.effectChecks],
  markup: [page.serverChecks],
  escaping: [page.serverChecks, page.pageChecks],
  rest: [restChecks],
};

/** None for a kind of difference that is not known here. */
export function checksFor(code: Code, { difference, judge }: Evidence): Check[] {
  const { aspect, subject = '', how } = difference;
  const topic = aspect === 'law' ? subject : aspect;
  const own = judge === 'model' && aspect === 'law' && WORLD_CHECKS[topic];
  const kinds = own ? [own] : (CHECKS[`${topic} ${how}`] ?? CHECKS[topic] ?? []);
  return kinds.flatMap((checks) => checks(code, difference));
}
