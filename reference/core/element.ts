/** Elements: immutable descriptions of what to render. Nothing here touches the DOM. */

import type { ComponentType } from './component.ts';
import type { SpecialType } from './special-types.ts';
import { toText } from './text.ts';

export type Props = Record<string, unknown>;
export type ElementType = string | ComponentType | SpecialType;

export interface RefObject<Value = unknown> {
  current: Value;
}
export type RefTarget = RefObject | ((value: unknown) => void);
export type Ref = string | RefTarget;

export interface Element<Type = ElementType> {
  /** A symbol cannot come out of JSON, so data from a server never passes for an element. */
  $$typeof: symbol;
  type: Type;
  key: string | null;
  ref: Ref | null;
  props: Props;
  /** The reconciler's object for the class whose `render` made this element. String refs land there. */
  _owner: object | null;
}

/** Engines make this free inside a `for...in`, which they do not for `Object.hasOwn`. */
const hasOwn = Object.prototype.hasOwnProperty;

const ELEMENT = Symbol.for('react.element');

/** Set while a class's `render` runs. */
export const currentOwner: { instance: object | null } = { instance: null };

export function isValidElement(value: unknown): value is Element {
  return typeof value === 'object' && value !== null && (value as Element).$$typeof === ELEMENT;
}

export function createElement(
  type: ElementType,
  config?: Props | null,
  ...children: unknown[]
): Element {
  const element: Element = {
    $$typeof: ELEMENT,
    type,
    key: null,
    ref: null,
    props: {},
    _owner: currentOwner.instance,
  };
  configure(element, config, children);
  const defaults = defaultPropsOf(type);
  if (defaults) fillInDefaults(element.props, defaults);
  return element;
}

export function cloneElement(
  original: Element,
  config?: Props | null,
  ...children: unknown[]
): Element {
  const element = { ...original, props: { ...original.props } };
  // Whoever sets the ref owns it; otherwise the first owner keeps it.
  if (config?.ref !== undefined) element._owner = currentOwner.instance;
  configure(element, config, children, defaultPropsOf(original.type));
  return element;
}

export function defaultPropsOf(type: unknown): Props | undefined {
  return typeof type === 'string' ? undefined : (type as ComponentType | null)?.defaultProps;
}

export function fillInDefaults(props: Props, defaults: Props): Props {
  for (const name in defaults) if (props[name] === undefined) props[name] = defaults[name];
  return props;
}

/** Splits `config` into the key, the ref and the props. `defaults` stand in for undefined props. */
function configure(
  element: Element,
  config: Props | null | undefined,
  children: unknown[],
  defaults?: Props,
): void {
  const { props } = element;
  if (config != null) {
    for (const name in config) {
      if (!hasOwn.call(config, name) || name === '__self' || name === '__source') continue;
      const value = config[name];
      if (name !== 'key' && name !== 'ref')
        props[name] = value === undefined ? defaults?.[name] : value;
    }
    if (config.key !== undefined) element.key = toText(config.key);
    if (config.ref !== undefined) element.ref = config.ref as Ref | null;
  }
  if (children.length > 0) props.children = children.length === 1 ? children[0] : children;
}

/** Ref objects came with React 16. */
export function createRef(): RefObject {
  return { current: null };
}

export function setRef(ref: RefTarget, value: unknown): void {
  if (typeof ref === 'function') ref(value);
  else ref.current = value;
}
