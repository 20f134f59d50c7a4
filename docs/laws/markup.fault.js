// Planted fault: markup does not say which option is selected.
import * as base from '../../impl/reference.ts';

export * from '../../impl/reference.ts';

export const renderToString = (element) =>
  base.renderToString(element).replaceAll(' selected=""', '');
