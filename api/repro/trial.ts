/** Plays a case on one library, and leaves its page open, so that expressions can be read in it. */
import { resolve } from 'node:path';
import { transform } from 'sucrase';
import { type Bundle, bundle } from '../../impl/loader/bundle.ts';
import { openLibrary } from '../../oracle/page/library.ts';
import type { Library } from '../../reports/repro/imports.ts';
import { type CaseToPlay, moduleOf } from '../../reports/repro/program.ts';
import { Page } from './page.ts';
import type { Timers } from './timers.ts';

/** Reads an expression where the assertion would stand. One that throws reads as `UNREADABLE`. */
export type Read = (expression: string) => unknown;

export const UNREADABLE = Symbol('unreadable');

export interface Trial {
  read: Read;
  /** A step has thrown, so there is nothing to read. */
  hasStopped: boolean;
  /** Something else has thrown, and nothing has caught it. */
  hasErrors: boolean;
  close(): void;
}

const SPECIFIER = 'the-library';

/** Whatever a case, or a package that it imports, may call the library. */
const EXTERNAL = [SPECIFIER, 'react', 'react-dom'].flatMap((name) => [name, `${name}/*`]);

/** The helpers that only an assertion may call. */
const READERS = 'markup, visible, visiblePage, plain, errorOf';

type Exports = Record<string, unknown>;

/** All that a library exports, in one object, without what the sandbox would add for a case. */
export function exportsIn(page: Page, { code }: Bundle): Exports {
  const body = page.compile(code, true);
  const direct = (module: { exports: Exports }): void => {
    body(module);
    module.exports = { ...module.exports, throughState: undefined };
  };
  const { exported } = openLibrary(direct, () => {});
  const entries: [string, unknown][] = [];
  for (const name in exported) entries.push([name, exported[name]]);
  const isAdded = (name: string): boolean =>
    !exported.render && (name === 'hydrate' || name === 'unmountComponentAtNode');
  return Object.fromEntries(entries.filter(([name, value]) => value && !isAdded(name)));
}

export async function playOn(built: Bundle, toPlay: CaseToPlay, timers: Timers): Promise<Trial> {
  const page = new Page(timers);
  const exported = exportsIn(page, built);
  const library: Library = {
    title: built.name,
    modules: [{ specifier: SPECIFIER, names: Object.keys(exported), holder: 'default' }],
    jsxImportSource: SPECIFIER,
    throughState: built.throughState,
  };
  const reader = `return (expression) => ([${READERS}], eval(expression));`;
  const enclose = (statements: string): string =>
    `export async function main() {\n${statements}\n${reader}\n}`;
  const code = await compiled(moduleOf(toPlay, library, { enclose }));
  const runtime = { ...exported, Fragment: exported.jsxFragment ?? exported.Fragment };
  const module = { exports: {} as { main(): Promise<Read> } };
  let read: Read | undefined;
  await page
    .run(async () => {
      page.compile(code)(module, (name: string) => (/runtime$/.test(name) ? runtime : exported));
      read = await module.exports.main();
    })
    .catch(() => {});
  return {
    read(expression) {
      try {
        return read ? read(expression) : UNREADABLE;
      } catch {
        return UNREADABLE;
      }
    },
    hasStopped: !read,
    hasErrors: page.errors.length > 0,
    close: () => page.close(),
  };
}

/** The bundler is slower, and is needed only for a case that imports something. */
async function compiled(text: string): Promise<string> {
  if (text.match(/^import /gm)?.length === 1 && !text.includes('@jsxRuntime automatic')) {
    const options = { production: true, disableESTransforms: true };
    const { code } = transform(text, { transforms: ['jsx', 'imports'], ...options });
    return `const { exports } = module;${code}`;
  }
  const stdin = { contents: text, resolveDir: resolve('.'), loader: 'jsx' } as const;
  const options = { stdin, external: EXTERNAL, tsconfigRaw: {}, sourcemap: false };
  return (await bundle('the case', options)).code;
}
