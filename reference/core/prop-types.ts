/**
 * `React.PropTypes`, as in React 15's production build. React never calls these validators there,
 * but a library may: each returns an error, or null.
 */
import { isValidElement, type Props } from './element.ts';
import { itemsOf, iteratorOf } from './iterables.ts';
import { isText } from './text.ts';

type Validator = (props: Props, name: string, ...where: unknown[]) => unknown;
type Shape = Record<string, Validator>;
/** `passes` applies another validator, to the value itself or to a member of it. */
type Test = (value: Props, passes: (inner: unknown, member?: string) => boolean) => boolean;

function validator(expected: string, test: Test): Validator & { isRequired: Validator } {
  const validate = (isRequired: boolean, props: Props, name: string, ...where: unknown[]) => {
    const value = props[name] as Props;
    const passes = (inner: unknown, member?: string): boolean =>
      typeof inner === 'function' &&
      !(member === undefined ? inner(props, name, ...where) : inner(value, member, ...where));
    const isValid = value == null ? !isRequired : test(value, passes);
    return isValid ? null : new Error(`"${name}" must be ${expected}.`);
  };
  return Object.assign(validate.bind(null, false), { isRequired: validate.bind(null, true) });
}

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'array' : typeof value);

const ofKind = (kind: string) => validator(`of type ${kind}`, (value) => kindOf(value) === kind);

const collectionOf = (kind: string) => (inner: Validator) =>
  validator(
    `an ${kind} of valid members`,
    (value, passes) =>
      kindOf(value) === kind && Object.keys(value).every((key) => passes(inner, key)),
  );

/** An exact shape also looks at the members that it does not name, and so refuses them. */
const shapeOf = (isExact: boolean) => (shape: Shape) =>
  validator('an object of the given shape', (value, passes) => {
    const keys = Object.keys(isExact ? { ...value, ...shape } : shape);
    return kindOf(value) === 'object' && keys.every((key) => passes(shape[key], key));
  });

function isNode(value: unknown): boolean {
  if (value == null || value === false || isText(value) || isValidElement(value)) return true;
  return iteratorOf(value) !== null && itemsOf(value).every(isNode);
}

const validators = {
  any: validator('given', () => true),
  array: ofKind('array'),
  bigint: ofKind('bigint'),
  bool: ofKind('boolean'),
  func: ofKind('function'),
  number: ofKind('number'),
  object: ofKind('object'),
  string: ofKind('string'),
  symbol: ofKind('symbol'),
  element: validator('an element', isValidElement),
  elementType: validator('a tag or a component', (value) => /string|function/.test(typeof value)),
  node: validator('something that can be rendered', isNode),
  arrayOf: collectionOf('array'),
  objectOf: collectionOf('object'),
  shape: shapeOf(false),
  exact: shapeOf(true),
  instanceOf: (type: abstract new () => unknown) =>
    validator('an instance of the given class', (value) => value instanceof type),
  oneOf: (values: unknown[]) =>
    validator('one of the given values', (value) => values.some((each) => Object.is(each, value))),
  oneOfType: (types: Validator[]) =>
    validator('of one of the given types', (_, passes) => types.some((each) => passes(each))),
  // These two serve the warnings of development.
  checkPropTypes(): void {},
  resetWarningCache(): void {},
};

export const PropTypes = Object.assign(validators, { PropTypes: validators });
