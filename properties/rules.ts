/** The numbered rules of React 15 and 16. They and their cases are in `rules/`. */
import { readFileSync } from 'node:fs';
import { inPackage } from '../impl/loader/package-root.ts';

export interface Rule {
  /** The React in whose page it has this number. */
  react: 15 | 16;
  number: string;
  /** The name of its case's file, which is the same in both Reacts for rules on one matter. */
  name: string;
  sentence: string;
  /** The text of its case. */
  source: string;
  /** What it is about: a shrunk case that this rule explains needs all of these features. */
  features: string[];
  /** The lifecycle methods that it speaks of. */
  methods: string[];
}

interface StoredRule extends Pick<Rule, 'number' | 'name' | 'sentence' | 'features'> {
  methods?: string[];
  /** On a rule of React 15 that React 16 follows as it stands. */
  holdsIn16?: boolean;
  /** For the docs: a common belief that it corrects, and where the reference implements it. */
  remark?: string;
  symbol: string;
  file: string;
}

const read = (react: 15 | 16, file: string): string =>
  readFileSync(inPackage(`properties/rules/${react}/${file}`), 'utf8');

export function ruleSections(react: 15 | 16): { title: string; rules: StoredRule[] }[] {
  return JSON.parse(read(react, 'rules.json'));
}

function rulesOf(react: 15 | 16, heldBy: 15 | 16): Rule[] {
  return ruleSections(react)
    .flatMap(({ rules }) => rules)
    .filter(({ holdsIn16 }) => react === heldBy || holdsIn16)
    .map(({ number, name, sentence, features, methods = [] }) => {
      const source = read(react, `${name}.jsx`);
      return { react, number, name, sentence, source, features, methods };
    });
}

/** Every rule that this React follows: its own, then those that it took over. */
export function rulebook(react: 15 | 16): Rule[] {
  return react === 15 ? rulesOf(15, 15) : [...rulesOf(16, 16), ...rulesOf(15, 16)];
}
