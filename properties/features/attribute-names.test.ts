import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import * as names from './attribute-names.ts';

const table = (name) => createRequire(import.meta.url)(`react-dom/lib/${name}`);

test('the names are all those in the tables of React 15', () => {
  const html = [
    ...names.PLAIN_ATTRIBUTES,
    ...names.BOOLEAN_ATTRIBUTES,
    ...names.NUMERIC_ATTRIBUTES,
  ];
  expect([...html, 'id', 'is', 'style'].sort()).toEqual(
    Object.keys(table('HTMLDOMPropertyConfig').Properties).sort(),
  );
  expect(names.SVG_ATTRIBUTES).toEqual(Object.keys(table('SVGDOMPropertyConfig').Properties));
  expect(names.UNITLESS_STYLES).toEqual(
    Object.keys(table('CSSProperty').isUnitlessNumber).filter(
      (name) => !/^(Moz|ms|O|Webkit)[A-Z]/.test(name),
    ),
  );
});
