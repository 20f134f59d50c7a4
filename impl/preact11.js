export * from 'preact-11/compat';
