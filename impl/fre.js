export * from 'fre';
