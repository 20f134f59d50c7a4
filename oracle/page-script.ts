import { bundle } from '../impl/loader/bundle.ts';
import { inPackage } from '../impl/loader/package-root.ts';
import { asFunction } from './runner.ts';

/** A script whose value is the `Page` of the window that evaluates it. */
export async function loadPageScript(): Promise<string> {
  const { code } = await bundle('the sandbox', {
    entryPoints: [inPackage('dist/oracle/page/main.js')],
  });
  return `(() => { const module = {}; ${asFunction(code)}(module); return module.exports.page; })()`;
}
