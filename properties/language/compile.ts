import { transform } from 'sucrase';

/** A printed case as a module body. Sucrase does this in process, in a fraction of a millisecond. */
export function compileProgram(source: string): string {
  // Sucrase would give such a class a `displayName`, which the saved case does not have.
  const plain = source.replaceAll('React.createClass(', "React['createClass'](");
  const { code } = transform(plain, {
    transforms: ['jsx'],
    production: true,
    disableESTransforms: true,
  });
  return `'use strict';${code.replace(/^export (?:(default)|const (earlier) =)/gm, 'module.exports.$1$2 =')}`;
}
