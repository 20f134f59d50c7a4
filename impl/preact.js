export * from 'preact/compat';
export { renderToStaticMarkup, renderToString } from 'preact-render-to-string';
