export * from 'nervjs';
