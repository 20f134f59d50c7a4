import { transform } from 'sucrase';

/** The comment by which a file asks Babel, TypeScript and esbuild for the automatic runtime. */
export const AUTOMATIC = '/** @jsxRuntime automatic */';

export const isAutomatic = (source: string): boolean => /@jsxRuntime\s+automatic\b/.test(source);

/** A printed case as a module body. Sucrase does this in process, in a fraction of a millisecond. */
export function compileProgram(source: string): string {
  // Sucrase would give such a class a `displayName`, which the saved case does not have.
  const plain = source.replaceAll('React.createClass(', "React['createClass'](");
  const { code } = transform(plain, {
    transforms: ['jsx'],
    jsxRuntime: isAutomatic(source) ? 'automatic' : 'classic',
    production: true,
    disableESTransforms: true,
  });
  const body = isAutomatic(source) ? withOwnRuntime(code) : code;
  return `'use strict';${body.replace(/^export (?:(default)|const (earlier) =)/gm, 'module.exports.$1$2 =')}`;
}

/** Sucrase has imported `jsx` as `_jsx`, and so on. Each use reads the export, as in a bundled case. */
function withOwnRuntime(code: string): string {
  const body = code
    .replace(/import \{[\w, ]*\} from "react(\/jsx-runtime)?";/g, '')
    .replace(/\b_(jsxs?|Fragment|createElement)\b/g, '_runtime.$1');
  return `const _runtime = module.require('react/jsx-runtime');${body}`;
}
