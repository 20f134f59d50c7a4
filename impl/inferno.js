export * from 'inferno-compat';
