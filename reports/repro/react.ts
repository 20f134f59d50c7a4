/** React as its users import it. */
import type { Library } from './imports.ts';

const CLIENT = ['createRoot', 'hydrateRoot'];
const SERVER = ['renderToString', 'renderToStaticMarkup'];
const LEGACY = [
  'render',
  'hydrate',
  'unmountComponentAtNode',
  'findDOMNode',
  'unstable_renderSubtreeIntoContainer',
];
const DOM = [
  ...LEGACY,
  'createPortal',
  'flushSync',
  'unstable_batchedUpdates',
  'useFormStatus',
  'useFormState',
  'requestFormReset',
];

/** `names` are all that its modules export. */
export function reactLibrary(title: string, names: string[]): Library {
  const among = (list: string[]): string[] => names.filter((name) => list.includes(name));
  const elsewhere = [...DOM, ...CLIENT, ...SERVER];
  const core = names.filter((name) => !elsewhere.includes(name));
  const modules = [
    { specifier: 'react', names: core, holder: 'default' },
    { specifier: 'react-dom', names: among(DOM), holder: 'default' },
    { specifier: 'react-dom/client', names: among(CLIENT) },
    { specifier: 'react-dom/server', names: among(SERVER) },
  ];
  return { title, jsxImportSource: 'react', modules: modules.filter(({ names }) => names.length) };
}

/** For a case that has not been run: a React with legacy roots, unless the case or `major` rules that out. */
export function reactFor(source: string, major: number | null): Library {
  const isConcurrent = (major ?? 0) >= 19 || /\b(create|hydrate)Root\b/.test(source);
  const names = isConcurrent ? [...DOM.slice(LEGACY.length), ...CLIENT] : DOM;
  return reactLibrary('React', ['createElement', ...names, ...SERVER]);
}
