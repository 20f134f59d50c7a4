/** The implementations that come with the package. */
import { readFileSync } from 'node:fs';
import type { Bundle } from './bundle.ts';
import { inPackage } from './package-root.ts';

/** Bundled when the package is built, so that nothing which a user installs can change them. */
export const REACTS = ['react15', 'react16', 'react19'];

/** Bundled from their source at each use, so that an edit shows at once. */
export const REFERENCES = ['reference', 'fiber'];

export const BUILT_IN_NAMES = [...REFERENCES, ...REACTS];

/** Any other built-in name gives way to a user's package or file of that name. */
export const RESERVED_NAMES = ['reference', 'react15'];

export const prebuiltFile = (name: string, extension: string): string =>
  inPackage(`dist/oracles/${name}.${extension}`);

export const readPrebuilt = (name: string): Bundle =>
  JSON.parse(readFileSync(prebuiltFile(name, 'json'), 'utf8'));
