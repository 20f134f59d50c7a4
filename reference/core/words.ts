/** Long lists of names read better, and compress better, as text. */
export function words(list: string): string[] {
  return list.match(/\S+/g) ?? [];
}
