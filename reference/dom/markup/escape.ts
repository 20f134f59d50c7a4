const SPECIAL = /["&'<>]/;
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g');

const ENTITIES: Record<string, string> = {
  '"': '&quot;',
  '&': '&amp;',
  "'": '&#x27;',
  '<': '&lt;',
  '>': '&gt;',
};

/** Keeps text from being read as markup, between tags or inside a quoted attribute. */
export function escapeText(text: string): string {
  if (!SPECIAL.test(text)) return text;
  return text.replace(EVERY_SPECIAL, (character) => ENTITIES[character] as string);
}
