/** By the name of its adapter in `impl/`: its package, and the React that it follows. */
export const LIBRARIES: Record<string, [dependency: string, oracle: string]> = {
  react16: ['react-16', 'react15'],
  react19: ['react-19', 'react16'],
  preact: ['preact', 'react16'],
  preact11: ['preact-11', 'react19'],
  fre: ['fre', 'react19'],
  inferno: ['inferno-compat', 'react16'],
  anujs: ['anujs', 'react16'],
  nervjs: ['nervjs', 'react16'],
  'react-lite': ['react-lite', 'react15'],
};
