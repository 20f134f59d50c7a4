/** HTML templates in which text stays text. */
import jsTokens from 'js-tokens';

/** Text that is already HTML. Anything else put into a template is escaped. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  return (content || '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(String.raw({ raw: strings }, ...contents.map(render)));
}

/** Sentences mark code with backticks. */
export function withCode(sentence: string): Content {
  return sentence
    .split('`')
    .map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece));
}

const KEYWORDS =
  /^(async|await|class|const|default|else|export|extends|false|for|function|if|import|let|new|null|return|static|throw|true|try|catch|typeof|undefined)$/;

function highlighted({ type, value }: { type: string; value: string }): Content {
  const kind =
    KEYWORDS.test(value) && type === 'IdentifierName'
      ? 'keyword'
      : /String|Template|Numeric|Comment|JSXIdentifier/.exec(type)?.[0];
  return kind ? html`<span class="${kind.toLowerCase()}">${value}</span>` : value;
}

/** It may scroll sideways, so the keyboard must be able to reach it. */
export const listing = (source: string): Markup =>
  html`<pre tabindex="0"><code>${[...jsTokens(source, { jsx: true })].map(highlighted)}</code></pre>`;
