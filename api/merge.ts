/** Joins the reports of a search's shards into the report that one run would have given. */
import { InputError } from '../impl/loader/input-error.ts';
import { sumDiscards } from '../search/search.ts';
import { REPORT, type Report, readReport } from './files/report.ts';
import { distinctCases, groupByCause } from './report/group.ts';
import { tabulate } from './report/tabulate.ts';
import { assertJudged, casesOf, withVerdict } from './report/verdict.ts';

export function merge(files: string[]): Report {
  const reports = files.map(readReport);
  assertOneSearch(reports, files);
  const { shard: _, ...first } = reports[0] as Report;
  const changedLines = first.changedLines?.map((each, index) => ({
    ...each,
    programs: reports.reduce((sum, part) => sum + (part.changedLines?.[index]?.programs ?? 0), 0),
  }));
  const cases = distinctCases(casesOf(reports.flatMap((report) => report.findings)));
  const findings = groupByCause(cases, changedLines);
  const tallies = first.properties.map(({ name, status, obstacle }) => {
    const parts = reports.flatMap(({ properties }) =>
      properties.filter((property) => property.name === name),
    );
    return {
      name,
      runs: parts.reduce((sum, { runs }) => sum + runs, 0),
      discarded: parts.reduce((sum, { discarded }) => sum + discarded, 0),
      discards: sumDiscards(...parts.map(({ discards }) => discards)),
      obstacle,
      cutShort: parts.some(({ cutShort }) => cutShort),
      seen: parts.flatMap(({ seen }) => seen),
      isUnsupported: status === 'unsupported',
    };
  });
  const merged = REPORT.schema.parse({
    ...first,
    interrupted: reports.some(({ interrupted }) => interrupted),
    ...tabulate(tallies, findings),
    changedLines,
    findings,
    fixed: fixedIn(reports),
    warnings: [...new Set(reports.flatMap(({ warnings }) => warnings))].sort(),
  });
  const report = withVerdict(merged);
  assertJudged(report);
  return report;
}

/** An entry of a baseline is fixed only if no shard has revived it. A fix since the previous build needs one shard. */
function fixedIn(reports: Report[]): Report['fixed'] {
  const all = reports.flatMap(({ fixed }) => fixed);
  const holds = ({ id }: Report['fixed'][number]): boolean =>
    id.startsWith('fixed-') || all.filter((each) => each.id === id).length === reports.length;
  return all.filter(
    (each, index) => holds(each) && all.findIndex(({ id }) => id === each.id) === index,
  );
}

function identityOf({
  impl,
  oracle,
  previous,
  pinned,
  builds,
  seed,
  options,
  shard,
  properties,
}: Report): Record<string, unknown> {
  return {
    implementation: impl,
    oracle,
    'previous build': previous,
    commit: pinned,
    'build of the implementation': builds?.hashes?.impl,
    'build of the oracle': builds?.hashes?.oracle,
    'code of the previous build': builds?.hashes?.previous,
    seed,
    options,
    'number of shards': shard?.count ?? 1,
    properties: properties.map(({ name }) => name),
  };
}

function assertOneSearch(reports: Report[], files: string[]): void {
  const [first = {}, ...others] = reports.map(identityOf);
  others.forEach((other, index) => {
    const field = Object.keys(first).find(
      (name) => JSON.stringify(first[name]) !== JSON.stringify(other[name]),
    );
    if (field)
      throw new InputError(
        `${files[0]} and ${files[index + 1]} differ in their ${field}. Merge only the shards of one search.`,
      );
  });
  const count = reports[0]?.shard?.count ?? 1;
  for (let index = 1; index <= count; index++) {
    const given = reports.filter(({ shard }) => (shard?.index ?? 1) === index).length;
    if (given === 0)
      throw new InputError(
        `The report of shard ${index}/${count} is missing. Give merge all ${count}.`,
      );
    if (given > 1)
      throw new InputError(
        `Shard ${index}/${count} is given ${given} times. Give each report once.`,
      );
  }
}
