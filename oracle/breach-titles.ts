/** What each way of breaking a law comes to in an application. */
import { LAWS, type Law } from './laws/laws.ts';

const TITLES: Record<string, string> = {
  'law screen nodes': 'An update leaves the wrong nodes on screen',
  'law screen attributes': 'An update leaves a wrong attribute on screen',
  'law screen unrendered': 'A component is not rendered with its new props',
  'law keys lost': 'A keyed child loses its node or its state',
  'law unmount never': 'componentWillUnmount never runs',
  'law unmount early': 'componentWillUnmount runs on a component that stays',
  'law unmount twice': 'componentWillUnmount runs twice',
  'law unmount called afterwards': 'A component is called after it has unmounted',
  'law unmount mounted twice': 'componentDidMount runs twice',
  'law refs unset': 'A ref does not hold its mounted node',
  'law refs stale': 'A ref holds on to a node that it has left',
  'law updates class': 'An update by setState is lost',
  'law updates hook': "An update of a hook's state is lost",
  'law callbacks never': 'The callback of setState never runs',
  'law callbacks twice': 'The callback of setState runs twice',
  'law context stale': "A component renders with a context's stale value",
  'law context legacy': 'A component renders with stale legacy context',
  'law markup parsed': 'Server markup does not show what the client would',
  'law escaping values': 'A text or an attribute value is not escaped in markup',
  'law effects never': 'An effect is never cleaned up',
  'law effects skipped': 'An effect runs again without its cleanup',
  'law effects twice': 'An effect is cleaned up twice',
  'law portals stays': "A portal's content stays after the portal has left",
  'law fallbacks stays': 'A fallback stays after its promise is resolved',
};

export const titleOfBreach = (kind: string, law: Law): string =>
  TITLES[kind] ?? `It does not hold that ${LAWS[law]}`;
