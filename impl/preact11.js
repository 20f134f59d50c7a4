export * from 'preact-11/compat';
export { renderToStaticMarkup, renderToString } from 'preact-render-to-string';
