/** Preact's source, and mechanical regressions in it: a condition negated, or a statement dropped. */
import { createHash } from 'node:crypto';
import { type Node, parse } from 'acorn';
import { ancestor } from 'acorn-walk';
import { type Bundle, bundle } from '../../impl/loader/bundle.ts';
import { inPackage } from '../../impl/loader/package-root.ts';

export interface Regression {
  about: string;
  build: Bundle;
}

const source = (part: string): string => inPackage(`node_modules/preact/${part}src/index.js`);

export function buildPreact(): Promise<Bundle> {
  const contents = `export * as adapter from ${JSON.stringify(source('compat/'))};`;
  return bundle('preact', {
    stdin: { contents, resolveDir: inPackage('.') },
    alias: { preact: source(''), 'preact/hooks': source('hooks/') },
    sourcemap: false,
  });
}

/** All that there are, in an order that depends only on the seed. */
export function regressionsOf(preact: Bundle, seed: number): Regression[] {
  const { code } = preact;
  const all: Regression[] = [];
  const plant = (operator: string, { start, end }: Node, replacement: string): void => {
    const [, file] = [...code.slice(0, start).matchAll(/^\/\/ .*preact\/(.*)/gm)].at(-1) ?? [];
    const about = `${file}: ${operator} ${code.slice(start, end).replace(/\s+/g, ' ').slice(0, 60)}`;
    const build = { ...preact, code: code.slice(0, start) + replacement + code.slice(end) };
    if (file) all.push({ about, build });
  };
  ancestor(parse(code, { ecmaVersion: 'latest' }), {
    IfStatement: ({ test }) => plant('negate', test, `!(${code.slice(test.start, test.end)})`),
    ExpressionStatement(node, _, ancestors) {
      if (ancestors.some(({ type }) => type.includes('Function'))) plant('drop', node, ';');
    },
  });
  const rank = (index: number): number =>
    createHash('sha256').update(`${seed} ${index}`).digest().readUInt32LE();
  return all
    .map((regression, index) => ({ regression, rank: rank(index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ regression }) => regression);
}
