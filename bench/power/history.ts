/** Real faults: each release is checked against the one that fixed it, with the default options. */
import { inPackage } from '../../impl/loader/package-root.ts';
import { checkAfresh } from '../scratch.ts';

const react = (version: string): string => inPackage(`bench/releases/react-${version}.js`);

const RELEASES: [title: string, faulty: string, fixed: string][] = [
  [
    'React 15.0.2 against 15.1.0: a child updates twice in one batch',
    react('15.0.2'),
    react('15.1.0'),
  ],
  ['React 15.2.1 against 15.3.0: the order of refs', react('15.2.1'), react('15.3.0')],
  [
    'Preact 10.22.0 against 10.22.1: a keyed shuffle',
    'preact-10.22.0/compat',
    'preact-10.22.1/compat',
  ],
];

export async function tellReleasesApart(seed: number): Promise<void> {
  for (const [title, faulty, fixed] of RELEASES) {
    const { findings } = await checkAfresh(faulty, { oracle: fixed, seed });
    console.log(`\n${title}. Findings: ${findings.length}`);
    for (const finding of findings)
      console.log(
        `\n${finding.property}: ${finding.title}\n${finding.difference}\n${finding.source}`,
      );
  }
}
