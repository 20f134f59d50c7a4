import { transform } from 'sucrase';

/** A printed case as a module body. Sucrase does this in process, in a fraction of a millisecond. */
export function compileProgram(source: string): string {
  const { code } = transform(source, {
    transforms: ['jsx'],
    production: true,
    disableESTransforms: true,
  });
  return `'use strict';${code.replace(/^export (?:(default)|const (earlier) =)/gm, 'module.exports.$1$2 =')}`;
}
