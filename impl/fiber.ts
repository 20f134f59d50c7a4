export * from '../reference/fiber/index.ts';
