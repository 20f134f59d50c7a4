/** Markup has no live state, so a field's first value is written as the default that shows it. */
import type { Props } from '../../core/element.ts';
import { toText } from '../../core/text.ts';
import type { Version } from '../../core/version.ts';
import { inputProps15 } from '../forms/input-15.ts';
import { isPickedBy, textOf } from '../forms/option.ts';
import { initialText } from '../forms/textarea.ts';

/** The props to write in place of the element's. `selectValue` is that of the select around it. */
export function markupProps(
  tag: string,
  props: Props,
  selectValue: unknown,
  version: Version,
): Props {
  switch (tag) {
    case 'input':
      return inputProps(props, version);
    case 'textarea':
      return textareaProps(props, version);
    case 'select':
      return { ...props, value: undefined };
    case 'option':
      return optionProps(props, selectValue, version);
    default:
      return props;
  }
}

function inputProps(props: Props, version: Version): Props {
  const value = props.value ?? props.defaultValue;
  const checked = props.checked ?? props.defaultChecked;
  if (version === 15) return inputProps15(props, value, checked);
  return { type: undefined, ...props, defaultChecked: null, defaultValue: null, value, checked };
}

function textareaProps(props: Props, version: Version): Props {
  const children = toText(initialText(props, version));
  const written = { ...props, value: undefined, children };
  return version === 15 ? { ...written, defaultValue: undefined } : written;
}

/** Unless its select has a value, React 16's server renders an option's children like any others. */
function optionProps(props: Props, selectValue: unknown, version: Version): Props {
  const text = textOf(props.children, version);
  if (selectValue == null && version === 16) return props;
  // To React 16's server, an option with neither has no value at all, not even the empty one.
  const hasValue = version === 15 || (props.value ?? props.children) != null;
  const selected = hasValue && (isPickedBy(selectValue, props, version) ?? props.selected);
  const children = version === 16 && props.children != null ? text : text || props.children;
  return Object.assign({ selected }, props, { selected, children });
}
