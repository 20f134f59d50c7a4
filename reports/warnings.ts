/** What a check says beside its verdict. */

export const WARNINGS = {
  unsteadyProbe: (ability: string): string =>
    `The smallest program for ${ability} failed, but not steadily. It was left out.`,
  skippedCase: (error: string): string => `Skipped an earlier case. ${error}`,
  revivedEntry: (id: string): string =>
    `The baseline's case for ${id} passes now, but another case fails in the same way. That may be another fault, so it counts as new.`,
  baselineWithoutBuild: (file: string): string =>
    `The baseline ${file} has no accepted build, so it can hide a regression. To upgrade it, run once with --update-baseline.`,
  ignoredByGit: (file: string): string =>
    `Git ignores ${file}, and a check needs it. Add it with git add --force.`,
};
