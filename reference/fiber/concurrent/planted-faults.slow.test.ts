/** The laws of a timeline can fail: for each, one line of this reference is broken so that it does. */
import { expect, test } from 'vitest';
import { sandboxOf } from '../../../oracle/fixtures/sandboxes.ts';
import { FIBER } from '../../../properties/fixtures/references.ts';
import { featuresOn } from '../../../search/fixtures/in-process.ts';
import { searchOnce } from '../../../search/fixtures/search.ts';

const FAULTS = [
  {
    law: 'Screen',
    fault: 'a settled promise does not wake a transition',
    edit: ['promise.then(ping, ping);', ';'],
    kind: /^law screen/,
  },
  {
    law: 'Tearing',
    fault: "a store's change is part of a transition",
    edit: ['withLane(SyncLane, () => forceRender(null))', 'forceRender(null)'],
    kind: /^law tearing/,
  },
  {
    law: 'Order',
    fault: 'a backlog is skipped whole, with what has been shown of it',
    edit: [
      '.render.skips(update)',
      '.render.skips(update) || backlog && index < queue.backlog.length',
    ],
    kind: /^law order/,
  },
  {
    law: 'Atomic',
    fault: 'an urgent update waits behind one that is skipped',
    edit: ['.render.skips(update)', '.render.skips(update) || backlog'],
    kind: /^law atomic/,
  },
  {
    law: 'Fallback',
    fault: 'only the outermost boundary keeps its content',
    edit: ['&& showsContent(boundary)', '&& showsContent(boundary) && !nearestSuspense(boundary)'],
    kind: /^law transitions/,
  },
  {
    law: 'Effects',
    fault: 'content that is hidden keeps its layout effects',
    edit: ['layoutEffectsOf(fiber)) safely(', '[]) safely('],
    kind: /^law effects/,
  },
  {
    law: 'Keeps',
    fault: 'a state starts again when its component has been hidden',
    edit: ['= previous ? updateState(', '= previous && !isHidden(run.fiber) ? updateState('],
    kind: /^law screen/,
  },
  {
    law: 'Rest',
    fault: 'a transition that waits is tried again without pause',
    edit: ['if (!isOutdated) this.suspendedLanes |= lanes & ~UrgentLanes || lanes;', ''],
    kind: /^law rest/,
  },
];

/** A fault may break other laws too, and sooner. */
async function kindsFoundUntil(wanted, sandbox) {
  const options = { bail: true, available: await featuresOn(sandbox) };
  const kinds = [];
  for (let seed = 1; seed <= 30 && !kinds.some((kind) => wanted.test(kind)); seed++) {
    const { findings } = await searchOnce(sandbox, FIBER.oracle, 'timelines', seed, options);
    kinds.push(...findings.map(({ kind }) => kind));
  }
  return kinds;
}

test.each(FAULTS)('$law is broken if $fault', async ({ edit: [from, to], kind }) => {
  const { code } = FIBER.bundle;
  expect(code.split(from), `the reference has, once: ${from}`).toHaveLength(2);
  const planted = sandboxOf({ ...FIBER.bundle, code: code.replace(from, to) });
  expect(await kindsFoundUntil(kind, planted)).toContainEqual(expect.stringMatching(kind));
});
