const SPECIAL = /["&'<>]/;

/** Keeps text from being read as markup, between tags or inside a quoted attribute. */
export function escapeText(text: string): string {
  if (!SPECIAL.test(text)) return text;
  // A `replace` with a function takes several times as long.
  let escaped = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const entity = entityFor(text[index]);
    if (!entity) continue;
    escaped += text.slice(copied, index) + entity;
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}

function entityFor(character: string | undefined): string | null {
  switch (character) {
    case '"':
      return '&quot;';
    case '&':
      return '&amp;';
    case "'":
      return '&#x27;';
    case '<':
      return '&lt;';
    case '>':
      return '&gt;';
    default:
      return null;
  }
}
