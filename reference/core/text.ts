/** What React takes for text, and how it makes text of anything else. */

export function isText(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/** React adds a value to a string. That asks an object's `valueOf` first, which a template does not. */
export function toText(value: unknown): string {
  // biome-ignore lint/style/useTemplate: see above
  return '' + value;
}
