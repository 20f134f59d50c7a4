/** The report of a check: what `check` returns, `--json` prints and `merge` reads. */
import { z } from 'zod';
import { ASPECTS_OF_SYMPTOMS, CHANGES, type Symptom } from '../../oracle/difference.ts';
import { JUDGE_NAMES, VOTES } from '../../oracle/judges/judge.ts';
import { HARMS } from '../../search/finding.ts';
import { harmOf } from '../../search/harm.ts';
import { symptomOfKind } from './released.ts';
import { aliasField, type Format, readJson, signatureFields } from './stored.ts';

const lines = z.array(z.string());
const sides = z.object({ expected: lines, actual: lines });

const place = z.object({ file: z.string(), line: z.number() });

const change = z.enum(CHANGES).optional();

const symptom: z.ZodType<Symptom> = z.object({
  aspect: z.enum(ASPECTS_OF_SYMPTOMS),
  how: z.string(),
  subject: z.string().optional(),
  field: z.string().optional(),
});

/** Its number is from the page of that React. */
const ruleSchema = z.object({ react: z.number(), number: z.string(), sentence: z.string() });

const caseFields = z.object({
  id: z.string(),
  property: z.string(),
  title: z.string(),
  harm: z.enum(HARMS),
  /** Against a previous build: whether that was as the oracle. */
  change,
  /** The saved case. */
  file: z.string(),
  /** `known`: the baseline accepts it. */
  status: z.enum(['new', 'known']),
  reason: z.string().optional(),
  /** Where this run got the case from. */
  from: z.enum(['baseline', 'earlier run', 'probe', 'search']),
  ...signatureFields,
  /** What `kind` says, as data. */
  symptom,
  difference: z.string(),
  source: z.string(),
  earlier: z.number(),
  trace: sides,
  dom: sides,
  stack: lines,
  judge: z.enum(JUDGE_NAMES),
  /** The same as `judge: 'model'`: the case says itself what must hold. */
  standsAlone: z.boolean().optional(),
  /** The cases of one finding have the same key. */
  cause: z.object({ key: z.string(), title: z.string().optional(), breach: z.string().optional() }),
  /** What else differs in the same step, and where the implementation throws: the clues to its cause. */
  alsoShows: z.array(symptom).default([]),
  thrownAt: z.string().optional(),
  /** The changed lines that it runs, by their places in the report's list, and the text of a few. */
  ranLines: z.array(z.number()).optional(),
  changedLines: z
    .array(place.extend({ text: z.string(), removed: z.string().optional() }))
    .optional(),
  /** The broken rule that explains it. */
  rule: ruleSchema.optional(),
  /** The statement of the law that it breaks. */
  law: z.string().optional(),
  /** Which side each React takes, of those that can run the case. */
  reacts: z.record(z.string(), z.enum(VOTES)).default({}),
});

/** A report from an earlier release gets what can be told without a run. */
function withDefaults(stored: unknown): unknown {
  const { data } = z.looseObject(signatureFields).safeParse(stored);
  if (!data) return stored;
  const told = symptomOfKind(data.kind);
  const judge = data.standsAlone ? 'model' : told.aspect === 'law' ? 'audit' : 'oracle';
  return { symptom: told, harm: harmOf(told, data), cause: { key: data.id }, judge, ...data };
}

const findingSchema = z.preprocess(
  withDefaults,
  /** `examples` are the other cases with the same cause. */
  caseFields.extend({ examples: z.array(z.preprocess(withDefaults, caseFields)).default([]) }),
);

const propertySchema = z.object({
  name: z.string(),
  about: z.string().default(''),
  /** `known`: only accepted differences. `skipped`: nothing was compared. */
  status: z.enum(['passed', 'failed', 'known', 'unsupported', 'skipped']),
  runs: z.number(),
  discarded: z.number(),
  /** The same, by reason. */
  discards: z.record(z.string(), z.number()).default({}),
  /** Why it was not searched. */
  obstacle: z
    .object({ cause: z.enum(['left out', 'unsupported', 'broken']), feature: z.string() })
    .optional(),
  /** It may have more findings: it met too many hangs, or more differences than it would shrink. */
  cutShort: z.boolean(),
  /** The ids of the findings that show under it. */
  findings: lines,
  /** What showed under it, from which `merge` works out `findings` anew. */
  seen: z.array(z.preprocess(withDefaults, z.object({ ...signatureFields, symptom, change }))),
});

const unsupportedSchema = z.object({
  feature: z.string(),
  /** The exports that it needs and one side lacks. None if only its probe tells. */
  lacks: lines,
  side: z.enum(['implementation', 'oracle', 'both']).optional(),
  /** A built-in oracle that has it. */
  checkedBy: z.string().optional(),
});

const ladderEntrySchema = z.object({
  name: z.string(),
  about: z.string(),
  /** `missing`: an export is. `waiting`: it stands on an ability that does not work. */
  status: z.enum(['works', 'broken', 'missing', 'waiting']),
  lacks: lines.optional(),
  finding: z.string().optional(),
  /** `first`: every reconciler starts with these. `aside`: it needs classes, and the library has gone for hooks. */
  tier: z.enum(['first', 'later', 'aside']).default('later'),
  /** If it is broken or missing: its rule, and where that and the reference's `symbol` for it stand. */
  lesson: ruleSchema.extend({ page: z.string(), symbol: z.string(), code: z.string() }).optional(),
});

const caseName = z.object({ id: z.string(), title: z.string(), file: z.string().optional() });

const entry = z.object({ id: z.string(), title: z.string(), reason: z.string() });

const reportSchema = z.object({
  version: z.literal(1),
  impl: z.string(),
  oracle: z.string(),
  /** The oracle's major version, if it is a React. */
  react: z.number().nullable().default(15),
  /** The build that it was compared with, in a three-way check. */
  previous: z.string().optional(),
  alias: aliasField,
  /** No oracle was chosen, and the default lacks the implementation's hooks. This one has them. */
  betterOracle: z.string().optional(),
  /** For each `git:REF` above, the name of the commit that it meant. */
  pinned: z.record(z.string(), z.string()).default({}),
  /** Of the implementation, beside the build that it was compared with. */
  builds: z
    .object({
      same: z.boolean(),
      changedManifests: lines,
      throughState: z.boolean(),
      /** Of each side's code, by which `merge` refuses the shards of different builds. */
      hashes: z
        .object({ impl: z.string(), oracle: z.string(), previous: z.string().optional() })
        .optional(),
      /** The source files that the previous build has too. */
      sharedSources: z.array(z.string()).optional(),
      /** Its parts that could not be bundled, each with what it lacks if that is known. */
      leftOut: z.array(z.object({ file: z.string(), lacks: z.string().optional() })).optional(),
      /** For `git:REF`: whether that commit is an ancestor of `HEAD`. */
      isAncestor: z.boolean().optional(),
    })
    .optional(),
  seed: z.number(),
  /** The options that shape the search. `runs` is the most for a property, and absent when time bounded it. */
  options: z.object({
    runs: z.number().optional(),
    time: z.number().optional(),
    without: lines,
    baseline: z.string().optional(),
    failOn: z.enum(HARMS).optional(),
  }),
  shard: z.object({ index: z.number(), count: z.number() }).optional(),
  interrupted: z.boolean(),
  scenarios: z.number(),
  discarded: z.number(),
  properties: z.array(propertySchema),
  unsupported: z.array(unsupportedSchema),
  /** How the implementation does on the probes that the oracle passes, the simplest first. */
  ladder: z.array(ladderEntrySchema).default([]),
  /** Which of React's promises the implementation makes, by their laws. Absent if none could be probed. */
  promises: z.record(z.string(), z.boolean()).optional(),
  /** The numbered rules that the oracle follows. Any that is neither followed nor broken was not tried. */
  rules: z
    .object({
      followed: z.number(),
      total: z.number(),
      broken: z.array(ruleSchema.extend({ source: z.string() })),
      /** Those on which the previous build did otherwise. */
      altered: z.array(ruleSchema.extend({ isFollowed: z.boolean() })).optional(),
    })
    .optional(),
  /** Each line that differs from the previous build, and how many programs ran it. */
  changedLines: z.array(place.extend({ programs: z.number() })).optional(),
  /** The worst first. */
  findings: z.array(findingSchema),
  /** Since the last check, the baseline or the previous build. */
  fixed: z.array(
    caseName.extend({
      ranLines: z.array(z.number()).optional(),
      /** The id of the finding, or of the other fix, that comes of the same changed lines. */
      beside: z.string().optional(),
    }),
  ),
  /** The cases that an earlier check had called fixed. */
  cameBack: z.array(caseName).default([]),
  /** What an update has added to the baseline, and what it has dropped. */
  update: z.object({ accepted: z.array(entry), dropped: z.array(entry) }).optional(),
  warnings: lines,
  verdict: z
    .object({
      /** A new finding reaches `failOn`. */
      fails: z.boolean(),
      /** So much is missing that the ladder matters more than the worst finding. */
      isBeingBuilt: z.boolean(),
      /** What to build next, and the id of the case to work on. */
      nextAbility: z.string().optional(),
      nextCase: z.string().optional(),
    })
    .default({ fails: false, isBeingBuilt: false }),
});

export type Finding = z.infer<typeof findingSchema>;
export type Case = z.infer<typeof caseFields>;
export type PropertyResult = z.infer<typeof propertySchema>;
export type Unsupported = z.infer<typeof unsupportedSchema>;
export type LadderEntry = z.infer<typeof ladderEntrySchema>;
export type Report = z.infer<typeof reportSchema>;

export const REPORT: Format<Report> = {
  name: 'report',
  version: 1,
  schema: reportSchema,
  remedy: 'Give merge the output of reconform check --json.',
};

export const readReport = (file: string): Report => readJson(file, REPORT);
