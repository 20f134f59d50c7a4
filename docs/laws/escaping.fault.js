// Planted fault: quotes are not escaped.
import * as base from '../../impl/reference.ts';

export * from '../../impl/reference.ts';

export const renderToString = (element) => base.renderToString(element).replaceAll('&quot;', '"');
